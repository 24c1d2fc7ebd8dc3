<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>toolchains</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>over-build</artifactId>

  <description>The main classes have another toolchain than the build's.</description>

  <build>
    <plugins>
      <plugin><artifactId>maven-toolchains-plugin</artifactId></plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration><jdkToolchain><version>17</version></jdkToolchain></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
