<?xml version="1.0" encoding="UTF-8"?>
<!-- Saxon without its jar's signature, and otherwise unchanged. The JVM keeps no class of a signed jar between starts. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>unsigned</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>net.sf.saxon:Saxon-HE</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>META-INF/*.SF</exclude>
          <exclude>META-INF/*.RSA</exclude>
          <exclude>META-INF/MANIFEST.MF</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
