<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.mfclint</groupId>
  <artifactId>released-api</artifactId>
  <version>0</version>
  <packaging>pom</packaging>
  <description>Compares the Java API with that of a release. Run it with tools/check-released.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion><file><path>${released.jar}</path></file></oldVersion>
          <newVersion><file><path>${new.jar}</path></file></newVersion>
          <parameter>
            <skipPomModules>false</skipPomModules>
            <onlyModified>true</onlyModified>
            <ignoreMissingClasses>true</ignoreMissingClasses>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
            <includes>
              <include>org.mfclint.Mfclint</include>
              <include>org.mfclint.access</include>
              <include>org.mfclint.card</include>
              <include>org.mfclint.lint</include>
              <include>${released.source}</include>
            </includes>
            <excludes>
              <exclude>@org.mfclint.annotation.Internal</exclude>
            </excludes>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The other types of that package were not yet part of the API. -->
      <id>release-1.0.0</id>
      <properties>
        <released.source>org.mfclint.source.InputException</released.source>
      </properties>
    </profile>
    <profile>
      <id>release-1.1.0</id>
      <properties>
        <released.source>org.mfclint.source</released.source>
      </properties>
    </profile>
  </profiles>
</project>
