<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example</groupId>
    <artifactId>card-issuing</artifactId>
    <version>1</version>
  </parent>

  <artifactId>company-rules</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.mfclint</groupId>
      <artifactId>linter-core</artifactId>
      <version>${mfclint.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
