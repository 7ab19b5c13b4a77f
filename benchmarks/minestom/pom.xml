<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.voxelyard</groupId>
    <artifactId>voxelyard-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>voxelyard-benchmarks-minestom</artifactId>
  <name>Voxelyard benchmarks on Minestom</name>
  <description>A peer's side of a benchmark; benchmarks/peers builds it with JDK 21 or later</description>

  <dependencies>
    <dependency>
      <groupId>net.minestom</groupId>
      <artifactId>minestom</artifactId>
      <version>2025.07.30-1.21.8</version>
    </dependency>
  </dependencies>
</project>
