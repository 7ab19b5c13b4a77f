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

  <artifactId>voxelyard-service</artifactId>
  <name>Voxelyard service</name>
  <description>Hosts worlds over REST and WebSocket</description>

  <dependencies>
    <dependency>
      <groupId>dev.voxelyard</groupId>
      <artifactId>voxelyard-content</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.voxelyard</groupId>
      <artifactId>voxelyard-scripting</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.voxelyard</groupId>
      <artifactId>voxelyard-persistence</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.voxelyard</groupId>
      <artifactId>voxelyard-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
