<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gtlc</groupId>
    <artifactId>gtlc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gtlc-reference</artifactId>
  <description>The meaning of programs, independent of the back end.</description>

  <properties>
    <!-- The passes recurse as deep as a program nests, and leave it to their caller to give room. -->
    <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xss1g</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>gtlc</groupId>
      <artifactId>gtlc-castinsert</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>gtlc</groupId>
      <artifactId>gtlc-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
  </dependencies>
</project>
