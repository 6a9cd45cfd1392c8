<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harken</groupId>
    <artifactId>harken-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>harken-osgi</artifactId>
  <description>Publishes the plugins of started bundles as OSGi services.</description>

  <dependencies>
    <dependency>
      <groupId>org.harken</groupId>
      <artifactId>harken-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- The oldest release that will do, which sets the versions that the bundle imports. -->
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>6.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
