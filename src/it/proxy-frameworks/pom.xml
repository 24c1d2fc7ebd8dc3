<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.holdfast</groupId>
  <artifactId>proxy-frameworks</artifactId>
  <version>1.0</version>
  <packaging>pom</packaging>

  <description>Libraries that make classes at run time, for ProxyFrameworksIT.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <stripVersion>true</stripVersion>
          <artifactItems>
            <artifactItem><groupId>com.squareup.retrofit2</groupId><artifactId>retrofit</artifactId><version>3.0.0</version></artifactItem>
            <artifactItem><groupId>io.github.openfeign</groupId><artifactId>feign-core</artifactId><version>13.17</version></artifactItem>
            <artifactItem><groupId>jakarta.data</groupId><artifactId>jakarta.data-api</artifactId><version>1.0.1</version></artifactItem>
            <artifactItem><groupId>org.eclipse.microprofile.rest.client</groupId><artifactId>microprofile-rest-client-api</artifactId><version>4.0</version></artifactItem>
            <artifactItem><groupId>jakarta.ws.rs</groupId><artifactId>jakarta.ws.rs-api</artifactId><version>3.1.0</version></artifactItem>
            <artifactItem><groupId>org.jdbi</groupId><artifactId>jdbi3-sqlobject</artifactId><version>3.55.0</version></artifactItem>
            <artifactItem><groupId>org.mybatis</groupId><artifactId>mybatis</artifactId><version>3.6.0</version></artifactItem>
            <artifactItem><groupId>org.springframework</groupId><artifactId>spring-beans</artifactId><version>7.1.0</version></artifactItem>
            <artifactItem><groupId>org.springframework</groupId><artifactId>spring-core</artifactId><version>7.1.0</version></artifactItem>
            <artifactItem><groupId>org.springframework</groupId><artifactId>spring-web</artifactId><version>7.1.0</version></artifactItem>
            <artifactItem><groupId>org.springframework.cloud</groupId><artifactId>spring-cloud-openfeign-core</artifactId><version>5.1.0</version></artifactItem>
            <artifactItem><groupId>org.springframework.data</groupId><artifactId>spring-data-commons</artifactId><version>4.2.0</version></artifactItem>
            <artifactItem><groupId>jakarta.annotation</groupId><artifactId>jakarta.annotation-api</artifactId><version>3.0.0</version></artifactItem>
            <artifactItem><groupId>jakarta.el</groupId><artifactId>jakarta.el-api</artifactId><version>6.0.1</version></artifactItem>
            <artifactItem><groupId>jakarta.enterprise</groupId><artifactId>jakarta.enterprise.cdi-api</artifactId><version>4.1.0</version></artifactItem>
            <artifactItem><groupId>jakarta.enterprise</groupId><artifactId>jakarta.enterprise.cdi-el-api</artifactId><version>4.1.0</version></artifactItem>
            <artifactItem><groupId>jakarta.enterprise</groupId><artifactId>jakarta.enterprise.lang-model</artifactId><version>4.1.0</version></artifactItem>
            <artifactItem><groupId>jakarta.inject</groupId><artifactId>jakarta.inject-api</artifactId><version>2.0.1</version></artifactItem>
            <artifactItem><groupId>jakarta.interceptor</groupId><artifactId>jakarta.interceptor-api</artifactId><version>2.2.0</version></artifactItem>
            <artifactItem><groupId>org.jboss.classfilewriter</groupId><artifactId>jboss-classfilewriter</artifactId><version>1.3.1.Final</version></artifactItem>
            <artifactItem><groupId>org.jboss.logging</groupId><artifactId>jboss-logging</artifactId><version>3.6.1.Final</version></artifactItem>
            <artifactItem><groupId>org.jboss.weld</groupId><artifactId>weld-api</artifactId><version>6.0.Final</version></artifactItem>
            <artifactItem><groupId>org.jboss.weld</groupId><artifactId>weld-core-impl</artifactId><version>6.0.4.Final</version></artifactItem>
            <artifactItem><groupId>org.jboss.weld.environment</groupId><artifactId>weld-environment-common</artifactId><version>6.0.4.Final</version></artifactItem>
            <artifactItem><groupId>org.jboss.weld</groupId><artifactId>weld-lite-extension-translator</artifactId><version>6.0.4.Final</version></artifactItem>
            <artifactItem><groupId>org.jboss.weld.se</groupId><artifactId>weld-se-core</artifactId><version>6.0.4.Final</version></artifactItem>
            <artifactItem><groupId>org.jboss.weld</groupId><artifactId>weld-spi</artifactId><version>6.0.Final</version></artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
