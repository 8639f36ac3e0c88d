<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.entier</groupId>
    <artifactId>entier-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>entier-core</artifactId>
  <name>Entier core</name>
  <description>What source text means. This module has no public API.</description>

  <dependencies>
    <dependency>
      <groupId>dev.entier</groupId>
      <artifactId>entier-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.re2j</groupId>
      <artifactId>re2j</artifactId>
      <version>1.8</version>
    </dependency>
  </dependencies>
</project>
