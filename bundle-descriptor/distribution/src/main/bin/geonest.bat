@echo off
rem Runs GeoNest with the Java in JAVA_HOME, or else on PATH. JAVA_OPTS adds options such as -Xmx4g.
setlocal
set "GEONEST_JAVA=java"
if defined JAVA_HOME set "GEONEST_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%GEONEST_JAVA%" goto run
set "GEONEST_JAVA=java"
where java >nul 2>nul && goto run
echo error: GeoNest needs Java 17 or later; install it from https://adoptium.net or set JAVA_HOME 1>&2
exit /b 2

:run
"%GEONEST_JAVA%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% "-Dgeonest.home=%~dp0.." -cp "%~dp0..\lib\*" org.geonest.cli.GeoNest %*
exit /b %ERRORLEVEL%
