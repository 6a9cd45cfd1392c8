<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harken</groupId>
    <artifactId>harken-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>harken-lab-evaluation</artifactId>
  <description>Scores configurations on a corpus or on labelled recordings.</description>

  <properties>
    <test.concurrent>true</test.concurrent>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.harken</groupId>
      <artifactId>harken-lab-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.harken</groupId>
      <artifactId>harken-lab-scenes</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
