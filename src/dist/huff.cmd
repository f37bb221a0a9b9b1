@echo off
rem Runs the huff command on Windows, from an unpacked release. The manual is command-line.md.
setlocal EnableExtensions DisableDelayedExpansion

rem A bare "java" would also be looked for in the working folder.
for %%j in (java.exe) do set "HUFF_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "HUFF_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined HUFF_JAVA goto no_java
if not exist "%HUFF_JAVA%" goto no_java

rem By default the JVM logs to standard output, in the middle of the data. The last -Xlog wins.
"%HUFF_JAVA%" -XX:+DisplayVMOutputToStderr -Dhuff.noMatch=100 %JAVA_OPTS% -Xlog:all=off:stdout -jar "%~dp0..\lib\huff-cli.jar" %*
if not "%~1"=="--grep" exit /b %ERRORLEVEL%
rem A JVM that cannot start exits with 1, which to grep's callers means that nothing matched.
if %ERRORLEVEL%==0 exit /b 0
if %ERRORLEVEL%==100 exit /b 1
exit /b 2

:no_java
>&2 echo huff: Java 17 or later is needed, but java.exe was not found; check JAVA_HOME and PATH
if "%~1"=="--grep" exit /b 2
exit /b 1
