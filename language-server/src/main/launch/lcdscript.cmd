@echo off
rem Runs LCDScript from its unpacked archive. Put this folder on the PATH.
setlocal EnableExtensions DisableDelayedExpansion

rem People set JAVA_HOME to the home, to its bin folder or to the program, with or without quotes.
set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined JAVA_HOME goto found
set "jdk=%JAVA_HOME:"=%"
if /i "%jdk:~-4%"==".exe" if exist "%jdk%" set "java=%jdk%"
if exist "%jdk%\java.exe" set "java=%jdk%\java.exe"
if exist "%jdk%\bin\java.exe" set "java=%jdk%\bin\java.exe"

:found
if not defined java (
  >&2 echo lcdscript: there is no Java in JAVA_HOME or on the PATH.
  goto refuse
)
"%java%" -version 2>&1 | "%SystemRoot%\System32\findstr.exe" /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  >&2 echo lcdscript: "%java%" is older than Java 17, or does not run.
  goto refuse
)

"%java%" "@%~dp0..\lib\jvm.options" -jar "%~dp0..\lib\lcdscript.jar" %*
exit /b %errorlevel%

:refuse
>&2 echo Install Java 17 or later, and put it on the PATH or name it in JAVA_HOME.
exit /b 2
