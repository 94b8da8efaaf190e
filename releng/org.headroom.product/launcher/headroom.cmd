@echo off
rem Starts an installed Headroom. HEADROOM_OPTS holds JVM flags, such as -Xmx8g.
setlocal

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%java%" where /q java.exe || goto nojava
if not exist "%java%" set "java=java"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"

rem Other people's bundles, such as solvers, start beside ours.
set "initial=org.eclipse.equinox.simpleconfigurator@1:start"
if not defined HEADROOM_DROPINS set "HEADROOM_DROPINS=%~dp0dropins"
for %%j in ("%HEADROOM_DROPINS%\*.jar") do call :dropin "%%~fj"

rem In a read-only folder, Equinox keeps its state under the user's home by itself.
set start="%java%" -XX:MaxRAMPercentage=60 %HEADROOM_OPTS% "-Dosgi.bundles=%initial%"
if "%~1"=="workbench" goto workbench

rem Results are UTF-8. The code page belongs to the console, so it is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 <nul >nul
%start% -Djava.awt.headless=true -jar "%launcher%" -application org.headroom.cli.headless -data @none %*
set status=%ERRORLEVEL%
chcp %page% <nul >nul
exit /b %status%

:workbench
if not defined HEADROOM_WORKSPACE set "HEADROOM_WORKSPACE=%USERPROFILE%\headroom-workspace"
rem Sirius draws with AWT. Without it, AWT only renders charts.
if not exist "%~dp0plugins\org.eclipse.sirius_*" set start=%start% -Djava.awt.headless=true
set "model="
if "%~2"=="" goto open
if not exist "%~2" goto usage
set model="-Dheadroom.open=%~f2"
:open
%start% %model% "-Dheadroom.home=%~dp0." -jar "%launcher%" -data "%HEADROOM_WORKSPACE%"
set status=%ERRORLEVEL%
set "model="
rem Eclipse asks for a restart with these exit codes.
if %status%==23 goto open
if %status%==24 goto open
exit /b %status%

:dropin
set "initial=%initial%,reference:file:%~1@4:start"
exit /b

:usage
echo Usage: headroom workbench [MODEL], where MODEL is a file that exists. 1>&2
exit /b 2

:nojava
echo error: Headroom needs Java 17 or later. Put it on the PATH, or set JAVA_HOME. 1>&2
exit /b 2
