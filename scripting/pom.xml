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

  <artifactId>voxelyard-scripting</artifactId>
  <name>Voxelyard scripting</name>
  <description>The Lua sandbox, and the libraries that packs call</description>

  <dependencies>
    <dependency>
      <groupId>dev.voxelyard</groupId>
      <artifactId>voxelyard-content</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.luaj</groupId>
      <artifactId>luaj-jse</artifactId>
      <version>3.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.joml</groupId>
      <artifactId>joml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
  </dependencies>
</project>
