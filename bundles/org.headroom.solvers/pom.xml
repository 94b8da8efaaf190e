<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headroom</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.headroom.solvers</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Headroom Solvers</name>
  <description>The analytic methods</description>
  <properties><library.skip>false</library.skip><tests.jvm/></properties>

  <!-- For Maven users: Tycho leaves the libraries of the target platform out of the published pom. -->
  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
    </dependency>
    <dependency>
      <groupId>org.visnow</groupId>
      <artifactId>JLargeArrays</artifactId>
      <version>1.7</version>
    </dependency>
  </dependencies>
</project>
