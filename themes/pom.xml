<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.masthead</groupId>
    <artifactId>masthead</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>masthead-themes</artifactId>
  <description>The master theme, the default child theme and the admin theme</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>masthead/themes</targetPath>
        <includes>
          <include>foundry/**</include>
          <include>default/**</include>
          <include>admin/**</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- A file deleted from a theme must leave the jar too: it would still outrank the master's. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
