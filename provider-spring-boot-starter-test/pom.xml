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

  <artifactId>provider-spring-boot-starter-test</artifactId>
  <name>SQL Provider test starter</name>
  <description>The @ProviderTest slice.</description>

  <properties>
    <module.name>io.sqlprovider.spring.test</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sqlprovider</groupId>
      <artifactId>provider-spring-boot-starter</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-test</artifactId>
    </dependency>
    <!-- This jar exists only for Boot 4. Without its dependencies it lies unused in a Boot 3 application. -->
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-jdbc-test</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-testcontainers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.sqlprovider</groupId>
      <artifactId>provider-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
