<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>multi-module</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>doors</module>
    <module>tills</module>
  </modules>
</project>
