@echo off
rem Runs nanlcp. It needs Java 17 or later, from JAVA_HOME or the PATH. JAVA_OPTS adds options for the JVM.
setlocal
set "NANLCP_JAVA=java"
if defined JAVA_HOME set "NANLCP_JAVA=%JAVA_HOME%\bin\java"
rem Java refuses to start with two collectors.
set "NANLCP_GC=-XX:+UseSerialGC"
set 2>nul | findstr /b /i "JAVA_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | findstr "+UseG1GC +UseParallelGC +UseZGC +UseShenandoahGC +UseEpsilonGC" >nul && set "NANLCP_GC="
"%NANLCP_JAVA%" %NANLCP_GC% --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow "-Dnanlcp.home=%~dp0.." -cp "%~dp0..\lib\*" %JAVA_OPTS% org.nanlcp.cli.Main %*
exit /b %ERRORLEVEL%
