@echo off
rem Opens nanlcp's page in the browser. The server runs until this window is closed.
title nanlcp
if exist "%~dp0bin\nanlcp.bat" goto start
echo Unpack the whole archive first: right-click it, and choose Extract All. Then start nanlcp from the new folder.
goto wait
:start
call "%~dp0bin\nanlcp.bat" serve --open %*
if not errorlevel 1 exit /b 0
:wait
pause
exit /b 1
