<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>trifree</groupId>
    <artifactId>trifree</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>generator</artifactId>
  <description>The generator: rules, listing, counting, sampling and constructions.</description>

  <properties>
    <!-- These tests repay the optimizing compiler, if it inlines little. -->
    <tests.jit>-XX:MaxRecursiveInlineLevel=0 -XX:MaxInlineLevel=6 -XX:InlineSmallCode=700 -XX:FreqInlineSize=130 -XX:LoopOptsCount=5 -XX:-UseSuperWord</tests.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>trifree</groupId>
      <artifactId>core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>trifree</groupId>
      <artifactId>oracle</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>trifree</groupId>
      <artifactId>testdata</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
