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
rem The groups of options, and the choice among them, are those of the Bash launcher.
for /f "usebackq eol=# tokens=1* delims==" %%a in ("%~dp0..\lib\gtlc-jvm.conf") do set "%%a=%%~b"
set "GTLC_OPTIONS=%options_unlock% %options_base%"
call :user_gave "-Xlog" || set "GTLC_OPTIONS=%options_quiet% %GTLC_OPTIONS%"
if "%~1"=="run" call :program
for %%c in (run interpret repl) do if "%~1"=="%%c" set "GTLC_OPTIONS=%GTLC_OPTIONS% %options_heap_cap% %options_full_heap%"
for %%c in (check compile show types difftest generate shrink) do if "%~1"=="%%c" call :tool
"%GTLC_JAVA%" %GTLC_OPTIONS% %JAVA_OPTS% -jar "%~dp0..\lib\gtlc.jar" %*
exit /b %ERRORLEVEL%

:program
set "GTLC_OPTIONS=%GTLC_OPTIONS% %options_program%"
call :user_gave "-XX:.Use[A-Za-z0-9]*GC AggressiveHeap @ -XX:Flags= VMOptionsFile=" && exit /b
set "GTLC_OPTIONS=%GTLC_OPTIONS% %options_collector%"
call :user_gave "-Xm[nsx] HeapSize= NewSize= NewRatio= -XX:[A-Za-z]*RAM" && exit /b
set "GTLC_OPTIONS=%GTLC_OPTIONS% %options_sizes%"
exit /b

:tool
set "GTLC_OPTIONS=%GTLC_OPTIONS% %options_tool%"
call :user_gave "-Xm[nsx] -XX: @" || set "GTLC_OPTIONS=%GTLC_OPTIONS% %options_tool_threads% %options_tool_heap% %options_tool_ages%"
exit /b

rem Succeeds if the user's options match one of the patterns. The dot keeps findstr from seeing a switch.
:user_gave
(set JAVA_OPTS& set JAVA_TOOL_OPTIONS& set JDK_JAVA_OPTIONS& set _JAVA_OPTIONS) 2>nul | findstr /r ".%~1" >nul
exit /b %ERRORLEVEL%
