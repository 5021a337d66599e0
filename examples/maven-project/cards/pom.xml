<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example</groupId>
    <artifactId>card-issuing</artifactId>
    <version>1</version>
  </parent>

  <artifactId>cards</artifactId>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.mfclint</groupId>
        <artifactId>mfclint-maven-plugin</artifactId>
        <version>${mfclint.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
        <!-- Only for rules of your own. -->
        <dependencies>
          <dependency>
            <groupId>org.example</groupId>
            <artifactId>company-rules</artifactId>
            <version>1</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
