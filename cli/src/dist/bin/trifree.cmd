@echo off
rem Runs trifree. cmd.exe treats ^ as an escape, so put a sequence in quotes: "4,3^6".
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined JAVA_HOME where /q java || (
  echo trifree: Java 17 or later is needed, and java was not found. Install one, and put it on the PATH or set JAVA_HOME. 1>&2
  exit /b 4
)
"%JAVA%" "-XX:Flags=%~dp0..\lib\java-defaults" "@%~dp0..\lib\java-options" %TRIFREE_OPTS% -jar "%~dp0..\lib\trifree.jar" %*
exit /b %ERRORLEVEL%
