<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>toolchains</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <description>A module for each way to choose a JDK. ToolchainsIT adds the sources.</description>

  <modules>
    <module>of-build</module>
    <module>of-plugin</module>
    <module>of-tests</module>
    <module>over-build</module>
    <module>of-second-run</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Unlike "release", these leave the compiler its own JDK's classes. -->
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <holdfast.check.strict>true</holdfast.check.strict>
    <skipTests>true</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.holdfast</groupId>
      <artifactId>holdfast</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-toolchains-plugin</artifactId>
          <version>3.2.0</version>
          <configuration><toolchains><jdk><version>25</version></jdk></toolchains></configuration>
          <executions><execution><goals><goal>toolchain</goal></goals></execution></executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
        <executions><execution><goals><goal>test-jar</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <groupId>io.holdfast</groupId>
        <artifactId>holdfast</artifactId>
        <version>0.1.0</version>
        <executions>
          <execution>
            <goals>
              <goal>weave</goal><goal>check</goal><goal>test-weave</goal><goal>test-check</goal><goal>check-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
