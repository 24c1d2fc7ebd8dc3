<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>ide</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>shop</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.holdfast</groupId>
      <artifactId>holdfast</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>model</artifactId>
      <version>1.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.holdfast</groupId>
        <artifactId>holdfast</artifactId>
        <version>0.1.0</version>
        <executions>
          <execution><goals><goal>weave</goal><goal>test-weave</goal><goal>check-jar</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
