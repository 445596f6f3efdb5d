<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gtlc</groupId>
    <artifactId>gtlc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gtlc-api</artifactId>
  <description>The public Java API.</description>

  <dependencies>
    <dependency>
      <groupId>gtlc</groupId>
      <artifactId>gtlc-backend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>gtlc</groupId>
      <artifactId>gtlc-reference</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
