<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.masthead</groupId>
    <artifactId>masthead</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>masthead-theme-benchmark</artifactId>
  <description>A compiled theme beside a hand-written stylesheet that gives the same HTML</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <errorprone.rules>-XepExcludedPaths:.*/jmh_generated/.* -Xep:MissingSummary:OFF -Xep:InlineFormatString:OFF</errorprone.rules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.masthead</groupId>
      <artifactId>masthead-renderer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
