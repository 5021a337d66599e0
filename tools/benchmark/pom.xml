<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mfclint</groupId>
    <artifactId>mfclint-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>benchmark</artifactId>
  <description>Times the launcher beside its baselines. Run it with tools/benchmark/run.</description>

  <dependencies>
    <dependency>
      <groupId>org.mfclint</groupId>
      <artifactId>test-support</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.mfclint</groupId>
      <artifactId>browser</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
