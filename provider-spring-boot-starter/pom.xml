<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <!-- Gradle reads src/gradle/module.json in place of this file, because of the next line. -->
  <!-- do_not_remove: published-with-gradle-metadata -->
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sqlprovider</groupId>
    <artifactId>provider-parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>provider-spring-boot-starter</artifactId>
  <name>SQL Provider starter</name>
  <description>All that a Spring Boot application needs besides its JDBC driver.</description>

  <properties>
    <module.name>io.sqlprovider.spring.starter</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sqlprovider</groupId>
      <artifactId>provider-spring-boot-autoconfigure</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-jdbc</artifactId>
    </dependency>
  </dependencies>
</project>
