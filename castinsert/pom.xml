<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gtlc</groupId>
    <artifactId>gtlc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gtlc-castinsert</artifactId>
  <description>The cast calculus and the translation into it.</description>

  <properties>
    <!-- The passes recurse as deep as a program nests, and leave it to their caller to give room. -->
    <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xss1g</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>gtlc</groupId>
      <artifactId>gtlc-frontend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>antlr4-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
        <configuration>
          <listener>false</listener>
          <visitor>true</visitor>
          <treatWarningsAsErrors>true</treatWarningsAsErrors>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>antlr4</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
