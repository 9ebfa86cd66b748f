@echo off
rem Starts Napor, or runs one of its commands: napor help. Needs Java 17 or newer, in JAVA_HOME or on the PATH.
rem No blocks in brackets: a path such as "Program Files (x86)" would end them.
setlocal EnableExtensions DisableDelayedExpansion
set "JAR=%~dp0quarkus-app\quarkus-run.jar"
set "STATUS=1"
if not exist "%JAR%" goto packed
if not defined NAPOR_OPEN_BROWSER set "NAPOR_OPEN_BROWSER=true"

rem A dry run only loads the program, which an older Java cannot do.
if not defined JAVA_HOME goto onpath
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%JAVA%" goto onpath
"%JAVA%" --dry-run -jar "%JAR%" >nul 2>&1
if "%ERRORLEVEL%"=="0" goto run

:onpath
set "JAVA=java.exe"
"%JAVA%" --dry-run -jar "%JAR%" >nul
if "%ERRORLEVEL%"=="0" goto run
echo Napor cannot start. It needs Java 17 or newer: install it, or name its folder in JAVA_HOME. 1>&2
goto end

:packed
echo Napor cannot start. Unpack the whole archive, and start napor.cmd in the unpacked folder. 1>&2
goto end

:run
"%JAVA%" -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"

:end
rem After a double click the window would close on the message. A service, with no browser, must not wait.
if not "%STATUS%"=="1" exit /b %STATUS%
if "%~1"=="" if not "%NAPOR_OPEN_BROWSER%"=="false" pause
exit /b %STATUS%
