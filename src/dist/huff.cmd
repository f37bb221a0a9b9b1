@echo off
rem Runs the huff command on Windows, from an unpacked release. The manual is command-line.md.
setlocal EnableExtensions DisableDelayedExpansion

rem A bare "java" would also be looked for in the working folder.
for %%j in (java.exe) do set "HUFF_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "HUFF_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined HUFF_JAVA goto no_java
if not exist "%HUFF_JAVA%" goto no_java

rem By default the JVM prints its warnings on standard output, in the middle of the data.
"%HUFF_JAVA%" -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -jar "%~dp0..\lib\huff-cli.jar" %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo huff: Java 17 or later is needed, but java.exe was not found; check JAVA_HOME and PATH
rem To grep's callers, 1 means that nothing matched.
if "%~1"=="--grep" exit /b 2
exit /b 1
