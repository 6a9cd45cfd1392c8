<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harken</groupId>
    <artifactId>harken-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>harken-api</artifactId>
  <description>The service interfaces of Harken and the values that pass between them.</description>
</project>
