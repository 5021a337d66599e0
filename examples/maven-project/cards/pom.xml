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
          <!-- The script, played on a factory card, has to leave the designed card. -->
          <execution>
            <id>script</id>
            <goals>
              <goal>check</goal>
            </goals>
            <configuration>
              <directory>src/main/scripts</directory>
              <from>factory</from>
              <design>src/main/cards/badge.yaml</design>
            </configuration>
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
