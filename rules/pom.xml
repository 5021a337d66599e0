<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mfclint</groupId>
    <artifactId>mfclint-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>rules</artifactId>
  <description>The built-in rules</description>

  <properties>
    <module.name>org.mfclint.rules</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mfclint</groupId>
      <artifactId>linter-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mfclint</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Gathers the class path for tools/fuzz. -->
      <id>fuzz</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.11.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/fuzz/lib</outputDirectory>
                  <overWriteReleases>true</overWriteReleases>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <configuration>
              <!-- Replay, fixes and advice show only through the rules, so their tests are here. -->
              <crossModule>true</crossModule>
              <targetClasses>
                <targetClass>org.mfclint.rules.*</targetClass>
                <targetClass>org.mfclint.internal.analysis.replay.*</targetClass>
                <targetClass>org.mfclint.internal.analysis.search.ExpectedBits</targetClass>
                <targetClass>org.mfclint.internal.write.fix.*</targetClass>
              </targetClasses>
              <targetTests>org.mfclint.*</targetTests>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
