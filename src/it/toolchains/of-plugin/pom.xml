<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>toolchains</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>of-plugin</artifactId>

  <description>The compiler plugin has a toolchain.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration><jdkToolchain><version>25</version></jdkToolchain></configuration>
      </plugin>
    </plugins>
  </build>
</project>
