@echo off
rem Runs gtlc on Windows. JAVA_HOME selects the JDK, and JAVA_OPTS is passed to the JVM.
setlocal
set "GTLC_JAVA=java.exe"
if defined JAVA_HOME set "GTLC_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%GTLC_JAVA%" goto run
if not defined JAVA_HOME where java.exe >nul 2>nul && goto run
>&2 echo gtlc: cannot find "%GTLC_JAVA%": install a JDK, 17 or later, or set JAVA_HOME
exit /b 2

:run
"%GTLC_JAVA%" -Xlog:disable %JAVA_OPTS% -jar "%~dp0..\lib\gtlc.jar" %*
exit /b %ERRORLEVEL%
