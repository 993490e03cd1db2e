@echo off
rem Runs nanlcp. It needs Java 17 or later, from JAVA_HOME or the PATH. JAVA_OPTS adds options for the JVM.
setlocal
set "NANLCP_JAVA=java"
if defined JAVA_HOME set "NANLCP_JAVA=%JAVA_HOME%\bin\java"
"%NANLCP_JAVA%" -XX:+UseSerialGC -Dguice_bytecode_gen_option=DISABLED "-Dnanlcp.home=%~dp0.." -cp "%~dp0..\lib\*" %JAVA_OPTS% org.nanlcp.cli.Main %*
exit /b %ERRORLEVEL%
