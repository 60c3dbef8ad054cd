<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>trifree</groupId>
    <artifactId>trifree</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cp-model</artifactId>
  <description>The Choco and Sat4j models, and their export.</description>

  <dependencies>
    <dependency>
      <groupId>trifree</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <version>${sat4j.version}</version>
    </dependency>
    <dependency>
      <groupId>trifree</groupId>
      <artifactId>testdata</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
