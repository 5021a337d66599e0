@echo off
rem Runs mfclint. MFCLINT_JAVA_OPTS goes to the JVM, and MFCLINT_CLASSPATH adds jars of rules.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
set "jars=%~dp0..\lib\mfclint.jar"
if defined MFCLINT_CLASSPATH set "jars=%jars%;%MFCLINT_CLASSPATH%"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo error: mfclint needs Java 17 or later: put java on the PATH, or correct JAVA_HOME 1>&2
  exit /b 2
)
"%java%" %MFCLINT_JAVA_OPTS% -cp "%jars%" org.mfclint.cli.Main %*
exit /b %errorlevel%
