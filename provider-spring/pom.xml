<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sqlprovider</groupId>
    <artifactId>provider-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>provider-spring</artifactId>
  <name>SQL Provider for Spring</name>
  <description>What a Spring application without Spring Boot needs besides spring-context and spring-jdbc.</description>

  <properties>
    <module.name>io.sqlprovider.spring.plain</module.name>
  </properties>

  <dependencies>
    <!-- Its auto-configuration lies unused without Boot. Spring's own jars, and their version, are the application's. -->
    <dependency>
      <groupId>io.sqlprovider</groupId>
      <artifactId>provider-spring-boot-autoconfigure</artifactId>
      <exclusions>
        <exclusion>
          <groupId>org.springframework.boot</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.springframework</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
