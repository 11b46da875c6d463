@echo off
rem Runs attain with the JVM flags that it needs. In a checkout, builds it first if there is no jar.
rem JAVA_HOME picks the JDK, ATTAIN_OPTS adds JVM flags, and ATTAIN_CLASSPATH adds jars.
rem There are no blocks in brackets here, because a path such as "Program Files (x86)" ends them.
setlocal DisableDelayedExpansion

set "attain_java=java"
if defined JAVA_HOME set "attain_java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%attain_java%" goto no_java
if not defined JAVA_HOME where /q java || goto no_java

set "attain_jar=%~dp0attain.jar"
if not exist "%~dp0pom.xml" goto run
set "attain_jar=%~dp0target\attain.jar"
if exist "%attain_jar%" goto run
echo Building attain... 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip -f "%~dp0pom.xml" package 1>&2
if errorlevel 1 goto no_build

:run
if defined ATTAIN_CLASSPATH set "attain_jar=%attain_jar%;%ATTAIN_CLASSPATH%"
set "attain_flags="
rem Java refuses to start with two collectors.
call :prefer "-XX:+UseParallelGC" "XX:+Use[A-Za-z0-9]*GC\>"
rem Inlining large methods keeps the compiler busy for seconds, and makes no benchmark faster.
call :prefer "-XX:FreqInlineSize=100" "FreqInlineSize="
call :prefer "-XX:InlineSmallCode=1000" "InlineSmallCode="
rem Java leaves AVX-512 off on Skylake servers, which are model 85.
if "%PROCESSOR_IDENTIFIER:~0,26%"=="Intel64 Family 6 Model 85 " call :prefer "-XX:UseAVX=3" "Use[AS][VS][XE]="
rem The export lets attain load the vector module itself; --add-modules would print a warning.
"%attain_java%" --add-exports=java.base/jdk.internal.module=ALL-UNNAMED %attain_flags% %ATTAIN_OPTS% -cp "%attain_jar%" attain.cli.Main %*
exit /b %ERRORLEVEL%

rem Adds a JVM flag, unless one of the user's matches the pattern. They are read from "set", as they may hold quotes.
:prefer
set | findstr /i /b "ATTAIN_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | findstr /r /c:%2 >nul
if errorlevel 1 set "attain_flags=%attain_flags% %~1"
exit /b 0

:no_java
echo attain: found no "%attain_java%"; install JDK 17 or newer, or set JAVA_HOME 1>&2
exit /b 1

:no_build
echo attain: the build failed; it needs Maven and JDK 17 or newer 1>&2
exit /b 1
