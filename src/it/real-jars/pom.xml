<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.holdfast</groupId>
  <artifactId>real-jars</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <description>Other people's jars for RealJarsIT, RealModelsIT and the agents' tests. They stay off the class path of the tests.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <stripVersion>true</stripVersion>
          <artifactItems>
            <artifactItem><groupId>com.github.ben-manes.caffeine</groupId><artifactId>caffeine</artifactId><version>3.1.8</version></artifactItem>
            <artifactItem><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>2.23.0</version></artifactItem>
            <artifactItem><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId><version>2.23.0</version></artifactItem>
            <artifactItem><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-annotations</artifactId><version>2.23</version></artifactItem>
            <artifactItem><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-stdlib</artifactId><version>2.4.21</version></artifactItem>
            <artifactItem><groupId>org.apache.commons</groupId><artifactId>commons-collections4</artifactId><version>4.4</version></artifactItem>
            <artifactItem><groupId>org.apache.commons</groupId><artifactId>commons-collections4</artifactId><version>4.4</version><classifier>tests</classifier></artifactItem>
            <artifactItem><groupId>org.apache.commons</groupId><artifactId>commons-lang3</artifactId><version>3.22.0</version></artifactItem>
            <artifactItem><groupId>org.easymock</groupId><artifactId>easymock</artifactId><version>4.0.2</version></artifactItem>
            <artifactItem><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version></artifactItem>
            <artifactItem><groupId>org.hamcrest</groupId><artifactId>hamcrest-core</artifactId><version>1.3</version></artifactItem>
            <artifactItem><groupId>org.apache.maven</groupId><artifactId>maven-model</artifactId><version>3.9.16</version></artifactItem>
            <artifactItem><groupId>org.codehaus.plexus</groupId><artifactId>plexus-utils</artifactId><version>3.6.1</version></artifactItem>
            <artifactItem><groupId>org.commonmark</groupId><artifactId>commonmark</artifactId><version>0.33.0</version></artifactItem>
            <artifactItem><groupId>joda-time</groupId><artifactId>joda-time</artifactId><version>2.15.1</version></artifactItem>
            <artifactItem><groupId>org.springframework</groupId><artifactId>spring-aop</artifactId><version>7.1.0</version></artifactItem>
            <artifactItem><groupId>org.springframework</groupId><artifactId>spring-beans</artifactId><version>7.1.0</version></artifactItem>
            <artifactItem><groupId>org.springframework</groupId><artifactId>spring-core</artifactId><version>7.1.0</version></artifactItem>
            <artifactItem><groupId>commons-logging</groupId><artifactId>commons-logging</artifactId><version>1.4.0</version></artifactItem>
            <artifactItem><groupId>org.jacoco</groupId><artifactId>org.jacoco.agent</artifactId><version>0.8.16</version><classifier>runtime</classifier></artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
