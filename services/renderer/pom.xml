<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.masthead</groupId>
    <artifactId>masthead</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>masthead-renderer</artifactId>
  <description>Turns a data tree and a theme into HTML</description>

  <dependencies>
    <dependency>
      <groupId>org.masthead</groupId>
      <artifactId>masthead-platform</artifactId>
    </dependency>
    <dependency>
      <groupId>org.masthead</groupId>
      <artifactId>masthead-themes</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sf.saxon</groupId>
      <artifactId>Saxon-HE</artifactId>
      <version>${saxon.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.ben-manes.caffeine</groupId>
      <artifactId>caffeine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.masthead</groupId>
      <artifactId>masthead-platform</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
