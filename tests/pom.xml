<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gtlc</groupId>
    <artifactId>gtlc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gtlc-tests</artifactId>
  <description>Whole programs with expected results, run through every engine and the shipped command.</description>

  <properties>
    <!-- Each young collection scans the deep stacks of LargeProgramsTest, so they should be few. -->
    <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmn400m</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>gtlc</groupId>
      <artifactId>gtlc-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Only so that the archive is made before it is tested. -->
    <dependency>
      <groupId>gtlc</groupId>
      <artifactId>gtlc-dist</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- LargeProgramsTest takes as long as all the others, and in this order it starts early. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <runOrder>reversealphabetical</runOrder>
        </configuration>
      </plugin>
      <!-- The classes named *IT start the packaged command, so they run after it is made. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <gtlc.version>${project.version}</gtlc.version>
            <gtlc.repository>${settings.localRepository}</gtlc.repository>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
