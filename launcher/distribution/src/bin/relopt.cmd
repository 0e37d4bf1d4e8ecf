@echo off
rem Runs relopt from the distribution that this script belongs to.
setlocal
for %%h in ("%~dp0..") do set "RELOPT_DIR=%%~fh"
set "RELOPT_JAVA=java"
if defined JAVA_HOME set "RELOPT_JAVA=%JAVA_HOME%\bin\java.exe"
rem Java refuses to start with two collectors, so ours gives way to options that choose one, or name a file that might.
set "RELOPT_COLLECTOR=-XX:+UseSerialGC"
set | findstr /i /b "JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS= RELOPT_JAVA_OPTS=" | findstr "Use.*GC AggressiveHeap Flags= VMOptionsFile= @" >nul
if not errorlevel 1 set "RELOPT_COLLECTOR="
"%RELOPT_JAVA%" %RELOPT_COLLECTOR% -XX:-UsePerfData -Dguice_bytecode_gen_option=DISABLED ^
  "-Drelopt.home=%RELOPT_DIR%" %RELOPT_JAVA_OPTS% ^
  -cp "%RELOPT_DIR%\lib\*" org.relopt.internal.cli.Main %*
exit /b %ERRORLEVEL%
