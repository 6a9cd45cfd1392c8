<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harken</groupId>
    <artifactId>harken-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>harken</artifactId>
  <description>The one dependency of a program that embeds Harken.</description>

  <dependencies>
    <dependency>
      <groupId>org.harken</groupId>
      <artifactId>harken-assembly</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.harken</groupId>
      <artifactId>harken-plugin-host</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
