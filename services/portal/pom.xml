<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.masthead</groupId>
    <artifactId>masthead</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>masthead-portal</artifactId>
  <description>Workspaces whose pages are put together from portlets</description>

  <dependencies>
    <dependency>
      <groupId>org.masthead</groupId>
      <artifactId>masthead-platform</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>org.masthead</groupId>
      <artifactId>masthead-platform</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
