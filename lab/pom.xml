<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harken</groupId>
    <artifactId>harken-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>harken-lab</artifactId>
  <description>Renders scenes, enrols sources, trains, evaluates and draws reports.</description>

  <dependencies>
    <dependency>
      <groupId>org.harken</groupId>
      <artifactId>harken-assembly</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.harken</groupId>
      <artifactId>harken-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
      <exclusions>
        <exclusion>
          <!-- Declared by mistake as needed at run time. -->
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
