<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.masthead</groupId>
    <artifactId>masthead</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>masthead-harness</artifactId>
  <description>A cluster on loopback, the failure drill, and the speed comparisons</description>

  <dependencies>
    <dependency>
      <groupId>org.masthead</groupId>
      <artifactId>masthead-app</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- The JDBC driver's own classes carry these annotations, and the compiler warns without them. -->
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <version>4.3.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
