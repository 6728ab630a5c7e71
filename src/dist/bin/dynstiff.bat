@echo off
rem Runs dynstiff from the lib folder beside this one. JAVA_HOME picks a Java; JAVA_OPTS adds options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %JAVA_OPTS% -cp "%~dp0..\lib\*" org.dynstiff.cli.Main %*
exit /b %ERRORLEVEL%
