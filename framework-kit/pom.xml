<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relopt</groupId>
    <artifactId>relopt-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>framework-kit</artifactId>
  <description>What the built-in models and exact optimizers share. It is internal, and bundled into their jars.</description>

  <properties>
    <internal.module>true</internal.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.relopt</groupId>
      <artifactId>framework-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
