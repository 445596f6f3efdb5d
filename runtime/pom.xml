<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gtlc</groupId>
    <artifactId>gtlc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gtlc-runtime</artifactId>
  <description>What a compiled jar needs: tagged values, blame, wrappers, tail calls and I/O.</description>

  <build>
    <resources>
      <!-- Each compiled jar gets a copy. -->
      <resource>
        <directory>${project.basedir}/..</directory>
        <targetPath>META-INF/gtlc-runtime</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
