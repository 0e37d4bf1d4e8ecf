<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.relopt</groupId>
    <artifactId>relopt-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>plugin-algorithms</artifactId>
  <packaging>pom</packaging>
  <description>The optimizers, a jar each.</description>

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
    <dependency>
      <groupId>org.relopt</groupId>
      <artifactId>framework-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <modules>
    <module>common</module>
    <module>auto</module>
    <module>exhaustive</module>
    <module>series-exact</module>
    <module>structure-exact</module>
    <module>chain-exact</module>
    <module>branch-and-bound</module>
    <module>genitor</module>
    <module>genetic</module>
    <module>tabu</module>
    <module>sptg</module>
    <module>p-alg</module>
    <module>annealing</module>
    <module>vns</module>
    <module>ant-colony</module>
    <module>greedy</module>
    <module>differential-evolution</module>
    <module>particle-swarm</module>
    <module>nsga2</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
