<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headroom</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.headroom.diagram</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Headroom Diagram</name>

  <!-- The tests use the real solvers; the bundle itself knows none. -->
  <dependencies>
    <dependency>
      <groupId>org.headroom</groupId>
      <artifactId>org.headroom.solvers</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.headroom</groupId>
      <artifactId>org.headroom.simulation</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
