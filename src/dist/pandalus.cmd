@echo off
rem Runs Pandalus from wherever this folder was unpacked.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\pandalus.jar" %*
exit /b %ERRORLEVEL%
