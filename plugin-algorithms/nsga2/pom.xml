<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relopt</groupId>
    <artifactId>plugin-algorithms</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>optimizer-nsga2</artifactId>
  <description>NSGA-II, for trade-off curves.</description>

  <dependencies>
    <dependency>
      <groupId>org.relopt</groupId>
      <artifactId>optimizer-common</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
