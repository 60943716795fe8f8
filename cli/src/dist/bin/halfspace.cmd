@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=70 --enable-native-access=ALL-UNNAMED %HALFSPACE_JAVA_OPTS% -cp "%~dp0..\lib\*;%~dp0..\engines" dev.halfspace.cli.Main %*
exit /b %ERRORLEVEL%
