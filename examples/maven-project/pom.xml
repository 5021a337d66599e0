<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>card-issuing</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>company-rules</module>
    <module>cards</module>
  </modules>

  <properties>
    <mfclint.version>1.2.0</mfclint.version>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
</project>
