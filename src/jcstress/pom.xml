<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.holdfast</groupId>
  <artifactId>holdfast-races</artifactId>
  <version>0.1.0</version>

  <description>Race tests, which use the packaged library as any project would.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- Who weaves: weave for Holdfast's goal, or ajc for plain ajc. The profile "ajc" sets the properties after it. -->
    <route>weave</route>
    <holdfast.goal>weave</holdfast.goal>
    <ajc.phase>none</ajc.phase>
    <!--
      The short run: the default compilers only, and as little as can be to set up in each fork. Its strides are short
      because an actor that throws falls behind the other, and they meet again only when the next stride starts.
    -->
    <jcstress.options>-f 1 -iters 1 -time 300 -sc false -af NONE -hs 64 -pth false -strideSize 8 -strideCount 128 -jvmArgs -XX:+UseSerialGC</jcstress.options>
    <!-- A regular expression, searched for in the name of the test's class. -->
    <jcstress.tests>io.holdfast.races</jcstress.tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.holdfast</groupId>
      <artifactId>holdfast</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jcstress</groupId>
      <artifactId>jcstress-core</artifactId>
      <version>0.16</version>
    </dependency>
  </dependencies>

  <build>
    <!-- Outside src, where the library's linters would find the generated sources. One for each route, so that
         neither runs what the other has woven. -->
    <directory>${project.basedir}/../../target/jcstress/${route}</directory>

    <plugins>
      <!-- A misspelt route would otherwise mean the default. -->
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.3</version>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <requireProperty>
                  <property>route</property>
                  <regex>weave|ajc</regex>
                  <regexMessage>No route is named ${route}. Use weave or ajc.</regexMessage>
                </requireProperty>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <!-- javac runs jcstress's annotation processor, and the chosen route weaves the result. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <annotationProcessors>
            <annotationProcessor>org.openjdk.jcstress.infra.processors.JCStressTestProcessor</annotationProcessor>
          </annotationProcessors>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>aspectj-maven-plugin</artifactId>
        <version>1.16.1</version>
        <dependencies>
          <dependency>
            <groupId>org.aspectj</groupId>
            <artifactId>aspectjtools</artifactId>
            <version>1.9.27</version>
          </dependency>
        </dependencies>
        <configuration>
          <complianceLevel>17</complianceLevel>
          <forceAjcCompile>true</forceAjcCompile>
          <proc>none</proc>
          <sources/>
          <weaveDirectories>
            <weaveDirectory>${project.build.outputDirectory}</weaveDirectory>
          </weaveDirectories>
          <aspectLibraries>
            <aspectLibrary>
              <groupId>io.holdfast</groupId>
              <artifactId>holdfast</artifactId>
            </aspectLibrary>
          </aspectLibraries>
        </configuration>
        <executions>
          <execution>
            <id>plain-ajc</id>
            <phase>${ajc.phase}</phase>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- Both goals run the checker, which stops the build if a class was not woven. -->
      <plugin>
        <groupId>io.holdfast</groupId>
        <artifactId>holdfast</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>${holdfast.goal}</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <workingDirectory>${project.build.directory}</workingDirectory>
          <commandlineArgs>-classpath %classpath org.openjdk.jcstress.Main -v -t ${jcstress.tests} ${jcstress.options}</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>ajc</id>
      <activation>
        <property>
          <name>route</name>
          <value>ajc</value>
        </property>
      </activation>
      <properties>
        <holdfast.goal>check</holdfast.goal>
        <ajc.phase>compile</ajc.phase>
      </properties>
    </profile>
  </profiles>
</project>
