@echo off
rem Runs Pandalus from wherever this folder was unpacked.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%J in ("%~dp0..\lib\pandalus.jar") do set "JAR=%%~fJ" & set "STAMP=%%~zJ-%%~tJ"
set "STAMP=%STAMP:/=%"
set "STAMP=%STAMP::=%"
set "OPTIONS=-XX:+IgnoreUnrecognizedVMOptions -XX:-UsePerfData -Xlog:disable"
set "LASTING="
for %%A in (%*) do if "%%~A"=="--watch" set "LASTING=yes"
if "%~1"=="preview" set "LASTING=yes"
if not defined LASTING set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1 -XX:Tier3InvocationThreshold=384 -XX:Tier3MinInvocationThreshold=1 -XX:Tier3CompileThreshold=3000 -XX:C1MaxInlineSize=28 -XX:-UseDynamicNumberOfCompilerThreads -XX:InitialCodeCacheSize=24m -XX:MetaspaceSize=128m -Dsun.reflect.inflationThreshold=1000000 -XX:MaxTenuringThreshold=0"

rem Java ignores a class-data archive that was made for another jar or another Java.
if not defined PANDALUS_CACHE set "PANDALUS_CACHE=%LOCALAPPDATA%\pandalus"
set "ARCHIVE=%PANDALUS_CACHE%\classes-%STAMP%.jsa"
if exist "%ARCHIVE%" goto run
if not "%~1"=="build" goto run
if defined LASTING goto run
if exist "%ARCHIVE%.classes" goto run
mkdir "%PANDALUS_CACHE%" 2>nul
if not exist "%PANDALUS_CACHE%" goto run

rem The first build that succeeds notes its classes, from which the archive is made.
"%JAVA%" %OPTIONS% "-XX:DumpLoadedClassList=%ARCHIVE%.classes" %JAVA_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
if not "%STATUS%"=="0" (
  del "%ARCHIVE%.classes" 2>nul
  exit /b %STATUS%
)
"%JAVA%" -Xshare:dump -XX:+SuppressFatalErrorMessage "-XX:SharedClassListFile=%ARCHIVE%.classes" "-XX:SharedArchiveFile=%ARCHIVE%" -cp "%JAR%" >nul 2>&1
exit /b 0

:run
if exist "%ARCHIVE%" set OPTIONS=%OPTIONS% "-XX:SharedArchiveFile=%ARCHIVE%"
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
