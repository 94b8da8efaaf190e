<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headroom</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.headroom.simulation</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Headroom Simulation</name>
  <description>The flow-level simulator</description>
  <properties><library.skip>false</library.skip><tests.jvm/></properties>

  <!-- For Maven users: Tycho leaves the libraries of the target platform out of the published pom. -->
  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>
</project>
