<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>rrap</artifactId>
  <version>0.1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <relopt.version>1.1.0</relopt.version>
    <!-- The sdk folder of a relopt distribution is a Maven repository. Elsewhere, pass -Drelopt.sdk=file:///... -->
    <relopt.sdk>file://${project.basedir}/../../../sdk</relopt.sdk>
  </properties>

  <repositories>
    <repository>
      <id>relopt-sdk</id>
      <url>${relopt.sdk}</url>
      <releases>
        <checksumPolicy>ignore</checksumPolicy>
      </releases>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.relopt</groupId>
      <artifactId>framework-api</artifactId>
      <version>${relopt.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.relopt</groupId>
      <artifactId>framework-testkit</artifactId>
      <version>${relopt.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <Relopt-Api-Version>1</Relopt-Api-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../../launcher/distribution</exists>
        </file>
      </activation>
      <properties>
        <relopt.sdk>file://${project.basedir}/../../../launcher/distribution/target/relopt/sdk</relopt.sdk>
      </properties>
    </profile>
  </profiles>
</project>
