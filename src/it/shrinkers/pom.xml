<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.holdfast</groupId>
  <artifactId>shrinkers</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <description>ProGuard with what it needs, and R8. The folder app has a program for them to shrink, together with the tour.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <stripVersion>true</stripVersion>
          <artifactItems>
            <artifactItem><groupId>com.guardsquare</groupId><artifactId>proguard-base</artifactId><version>7.9.1</version></artifactItem>
            <artifactItem><groupId>com.guardsquare</groupId><artifactId>proguard-core</artifactId><version>9.3.2</version></artifactItem>
            <artifactItem><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-stdlib</artifactId><version>2.4.21</version></artifactItem>
            <artifactItem><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-metadata-jvm</artifactId><version>2.3.0</version></artifactItem>
            <artifactItem><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.11.0</version></artifactItem>
            <artifactItem><groupId>org.apache.logging.log4j</groupId><artifactId>log4j-api</artifactId><version>2.25.3</version></artifactItem>
            <artifactItem><groupId>org.apache.logging.log4j</groupId><artifactId>log4j-core</artifactId><version>2.25.3</version></artifactItem>
            <artifactItem><groupId>com.android.tools</groupId><artifactId>r8</artifactId><version>8.13.19</version></artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
