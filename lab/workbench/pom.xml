<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harken</groupId>
    <artifactId>harken-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>harken-lab</artifactId>
  <description>The second dependency: renders, trains and scores from Java.</description>

  <dependencies>
    <dependency>
      <groupId>org.harken</groupId>
      <artifactId>harken-lab-evaluation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.harken</groupId>
      <artifactId>harken-lab-training</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
