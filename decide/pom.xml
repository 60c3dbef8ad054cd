<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>trifree</groupId>
    <artifactId>trifree</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>decide</artifactId>
  <description>Whether a sequence has a realization, with arguments and proofs.</description>

  <dependencies>
    <dependency>
      <groupId>trifree</groupId>
      <artifactId>formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>trifree</groupId>
      <artifactId>oracle</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>trifree</groupId>
      <artifactId>generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>trifree</groupId>
      <artifactId>cp-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>trifree</groupId>
      <artifactId>testdata</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
