<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.holdfast</groupId>
  <artifactId>micronaut</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <description>Micronaut and its annotation processor, with which MicronautIT builds the sources beside this file.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <stripVersion>true</stripVersion>
          <artifactItems>
            <artifactItem><groupId>io.micronaut</groupId><artifactId>micronaut-aop</artifactId><version>4.10.15</version></artifactItem>
            <artifactItem><groupId>io.micronaut</groupId><artifactId>micronaut-context</artifactId><version>4.10.15</version></artifactItem>
            <artifactItem><groupId>io.micronaut</groupId><artifactId>micronaut-core</artifactId><version>4.10.15</version></artifactItem>
            <artifactItem><groupId>io.micronaut</groupId><artifactId>micronaut-core-processor</artifactId><version>4.10.15</version></artifactItem>
            <artifactItem><groupId>io.micronaut</groupId><artifactId>micronaut-core-reactive</artifactId><version>4.10.15</version></artifactItem>
            <artifactItem><groupId>io.micronaut</groupId><artifactId>micronaut-inject</artifactId><version>4.10.15</version></artifactItem>
            <artifactItem><groupId>io.micronaut</groupId><artifactId>micronaut-inject-java</artifactId><version>4.10.15</version></artifactItem>
            <artifactItem><groupId>io.micronaut.sourcegen</groupId><artifactId>micronaut-sourcegen-bytecode-writer</artifactId><version>1.8.2</version></artifactItem>
            <artifactItem><groupId>io.micronaut.sourcegen</groupId><artifactId>micronaut-sourcegen-model</artifactId><version>1.8.2</version></artifactItem>
            <artifactItem><groupId>org.ow2.asm</groupId><artifactId>asm</artifactId><version>9.8</version></artifactItem>
            <artifactItem><groupId>org.ow2.asm</groupId><artifactId>asm-analysis</artifactId><version>9.8</version></artifactItem>
            <artifactItem><groupId>org.ow2.asm</groupId><artifactId>asm-commons</artifactId><version>9.8</version></artifactItem>
            <artifactItem><groupId>org.ow2.asm</groupId><artifactId>asm-tree</artifactId><version>9.8</version></artifactItem>
            <artifactItem><groupId>org.ow2.asm</groupId><artifactId>asm-util</artifactId><version>9.8</version></artifactItem>
            <artifactItem><groupId>com.github.javaparser</groupId><artifactId>javaparser-core</artifactId><version>3.27.0</version></artifactItem>
            <artifactItem><groupId>jakarta.annotation</groupId><artifactId>jakarta.annotation-api</artifactId><version>2.1.1</version></artifactItem>
            <artifactItem><groupId>jakarta.inject</groupId><artifactId>jakarta.inject-api</artifactId><version>2.0.1</version></artifactItem>
            <artifactItem><groupId>org.reactivestreams</groupId><artifactId>reactive-streams</artifactId><version>1.0.4</version></artifactItem>
            <artifactItem><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
