<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>ide</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>aspects</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.holdfast</groupId>
      <artifactId>holdfast</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>aspectj-maven-plugin</artifactId>
        <version>1.16.1</version>
        <dependencies>
          <dependency><groupId>org.aspectj</groupId><artifactId>aspectjtools</artifactId><version>1.9.27</version></dependency>
        </dependencies>
        <configuration>
          <complianceLevel>17</complianceLevel>
          <forceAjcCompile>true</forceAjcCompile>
          <sources>
            <source><basedir>${project.basedir}/src/main/aspect</basedir></source>
          </sources>
          <testSources/>
          <aspectLibraries>
            <aspectLibrary><groupId>io.holdfast</groupId><artifactId>holdfast</artifactId></aspectLibrary>
          </aspectLibraries>
        </configuration>
        <executions>
          <execution>
            <?m2e execute onIncremental?>
            <goals><goal>compile</goal></goals>
            <configuration><weaveDirectories><dir>${project.build.outputDirectory}</dir></weaveDirectories></configuration>
          </execution>
          <execution>
            <?m2e execute onIncremental?>
            <id>tests</id>
            <goals><goal>test-compile</goal></goals>
            <configuration><weaveDirectories><dir>${project.build.testOutputDirectory}</dir></weaveDirectories></configuration>
          </execution>
        </executions>
      </plugin>
      <!-- After the AspectJ plugin, because it mends and checks the woven classes. -->
      <plugin>
        <groupId>io.holdfast</groupId>
        <artifactId>holdfast</artifactId>
        <version>0.1.0</version>
        <executions>
          <execution><goals><goal>check-setup</goal><goal>weave</goal><goal>test-weave</goal><goal>check-jar</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
