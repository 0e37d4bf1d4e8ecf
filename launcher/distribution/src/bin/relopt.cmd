@echo off
rem Runs relopt from the distribution that this script belongs to.
setlocal
for %%h in ("%~dp0..") do set "RELOPT_DIR=%%~fh"
set "RELOPT_JAVA=java"
if defined JAVA_HOME set "RELOPT_JAVA=%JAVA_HOME%\bin\java.exe"
"%RELOPT_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Dguice_bytecode_gen_option=DISABLED ^
  "-Drelopt.home=%RELOPT_DIR%" %RELOPT_JAVA_OPTS% ^
  -cp "%RELOPT_DIR%\lib\*" org.relopt.internal.cli.Main %*
exit /b %ERRORLEVEL%
