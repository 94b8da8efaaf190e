<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headroom</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.headroom.planning</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Headroom Planning</name>
  <description>Dimensioning, sweeps, failures and baselines</description>
  <properties><library.skip>false</library.skip></properties>

  <dependencies>
    <!-- The tests plan with the real solvers; the bundle itself knows none. -->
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
