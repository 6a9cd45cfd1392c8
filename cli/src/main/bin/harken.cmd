@echo off
rem Starts Harken on the jars in ..\lib. It honours JAVA_HOME and JAVA_OPTS.
setlocal
set "HARKEN_JAVA=java"
if defined JAVA_HOME set "HARKEN_JAVA=%JAVA_HOME:"=%\bin\java"
"%HARKEN_JAVA%" --add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED ^
  -Dsun.misc.unsafe.memory.access=allow ^
  %JAVA_OPTS% -cp "%~dp0..\lib\*" org.harken.cli.Main %*
exit /b %ERRORLEVEL%
