<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>custom-rule</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>example</module>
  </modules>
</project>
