<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.example</groupId>
    <artifactId>toolchains</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>of-second-run</artifactId>

  <description>A second run of the compiler has a newer JDK, as for a multi-release jar.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>newer</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <jdkToolchain><version>25</version></jdkToolchain>
              <compileSourceRoots><root>${project.basedir}/src/main/java25</root></compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
