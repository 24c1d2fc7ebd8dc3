<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.holdfast</groupId>
  <artifactId>languages</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <description>The compilers of Groovy, Scala 2 and Scala 3, for OtherLanguagesIT.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <stripVersion>true</stripVersion>
          <artifactItems>
            <artifactItem><groupId>org.apache.groovy</groupId><artifactId>groovy</artifactId><version>5.1.3</version></artifactItem>
            <artifactItem><groupId>org.scala-lang</groupId><artifactId>scala-compiler</artifactId><version>2.13.18</version></artifactItem>
            <artifactItem><groupId>org.scala-lang</groupId><artifactId>scala-library</artifactId><version>2.13.18</version></artifactItem>
            <artifactItem><groupId>org.scala-lang</groupId><artifactId>scala-reflect</artifactId><version>2.13.18</version></artifactItem>
            <artifactItem><groupId>org.scala-lang</groupId><artifactId>scala3-compiler_3</artifactId><version>3.3.9</version></artifactItem>
            <artifactItem><groupId>org.scala-lang</groupId><artifactId>scala3-interfaces</artifactId><version>3.3.9</version></artifactItem>
            <artifactItem><groupId>org.scala-lang</groupId><artifactId>scala3-library_3</artifactId><version>3.3.9</version></artifactItem>
            <artifactItem><groupId>org.scala-lang</groupId><artifactId>tasty-core_3</artifactId><version>3.3.9</version></artifactItem>
            <artifactItem><groupId>org.scala-lang.modules</groupId><artifactId>scala-asm</artifactId><version>9.9.0-scala-1</version></artifactItem>
            <artifactItem><groupId>org.scala-sbt</groupId><artifactId>compiler-interface</artifactId><version>1.12.0</version></artifactItem>
            <artifactItem><groupId>org.scala-sbt</groupId><artifactId>util-interface</artifactId><version>1.11.5</version></artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
