<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.voxelyard</groupId>
    <artifactId>voxelyard-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>voxelyard-web-viewer</artifactId>
  <packaging>pom</packaging>
  <name>Voxelyard viewer</name>
  <description>Runs the viewer's checks and browser tests beside the other modules' tests</description>

  <dependencies>
    <dependency>
      <!-- Its build installs the viewer's packages, and makes the jar that the browser tests run. -->
      <groupId>dev.voxelyard</groupId>
      <artifactId>voxelyard-service</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>viewer</id>
      <activation>
        <property>
          <name>!viewer.skip</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>npm</executable>
              <skip>${skipTests}</skip>
            </configuration>
            <executions>
              <execution>
                <id>check</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>run check</commandlineArgs>
                </configuration>
              </execution>
              <execution>
                <id>e2e</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>run e2e</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
