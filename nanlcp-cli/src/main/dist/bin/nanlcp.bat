@echo off
rem Runs nanlcp on the archive's own Java, or else on that of JAVA_HOME or the PATH. JAVA_OPTS adds options for the JVM.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "root=%%~fH"
set "java=%root%\runtime\bin\java.exe"
if exist "%java%" goto found
if not defined JAVA_HOME goto search
set "java=%JAVA_HOME:"=%\bin\java.exe"
goto check
:search
for %%J in (java.exe) do set "java=%%~$PATH:J"
:check
if exist "%java%" goto found
echo error: nanlcp needs Java 17 or later; install it, or set JAVA_HOME >&2
exit /b 1

:found
rem Java refuses to start with two collectors.
set "collector=-XX:+UseSerialGC"
set given=. %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%
set "given=%given:"=%"
set "others=%given:+UseG1GC=%"
set "others=%others:+UseParallelGC=%"
set "others=%others:+UseZGC=%"
set "others=%others:+UseShenandoahGC=%"
set "others=%others:+UseEpsilonGC=%"
if not "%others%"=="%given%" set "collector="

rem The optimising compiler does not pay for itself in reading, or for up to 30 lengths. The code cache would shrink without it.
set "quick=-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m"
if "%~1"=="read" goto run
set "bytes=%~z2"
if not defined bytes set "bytes=0"
if %bytes% equ 0 set "quick="
if %bytes% gtr 250 set "quick="

:run
"%java%" -XX:+IgnoreUnrecognizedVMOptions "-XX:VMOptionsFile=%root%\bin\java.options" %collector% %quick% "-Dnanlcp.home=%root%" -cp "%root%\lib\*" %JAVA_OPTS% org.nanlcp.cli.Launch %*
exit /b %ERRORLEVEL%
