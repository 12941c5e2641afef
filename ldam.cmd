@echo off
rem Runs the command line, and builds it first if it is missing. After changing the source, run "mvn package".
setlocal
set "JAR=%~dp0target\ldam.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if exist "%JAR%" goto choose
echo Building ldam.jar. The first build downloads its libraries. 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip=true package 1>&2
if errorlevel 1 exit /b 1

:choose
rem Spark is fetched only by those who ask for it. Its jar is the same command line, and finds Spark beside itself.
set "ROOT=%~dp0"
:next
if "%~1"=="" goto run
if "%~1"=="--spark" goto spark
shift
goto next

:spark
set "JAR=%ROOT%spark\target\ldam-spark.jar"
if exist "%JAR%" goto run
echo Building ldam-spark.jar. The first build downloads its libraries. 1>&2
call mvn -B -q -f "%ROOT%spark\pom.xml" -Dmaven.test.skip=true package 1>&2
if errorlevel 1 exit /b 1

:run
"%JAVA%" --add-modules=jdk.incubator.vector -XX:MaxRAMPercentage=70 %LDAM_JAVA_OPTIONS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
