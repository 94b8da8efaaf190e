<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headroom</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>releng</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.headroom.product</module>
    <module>org.headroom.regression</module>
  </modules>

  <profiles>
    <profile>
      <id>strict</id>
      <modules><module>lint</module></modules>
    </profile>
    <!-- A second product with Sirius in it. It needs the public p2 sites. -->
    <profile>
      <id>sirius</id>
      <modules><module>org.headroom.product.sirius</module></modules>
    </profile>
    <profile>
      <id>benchmarks</id>
      <modules><module>org.headroom.benchmarks</module></modules>
    </profile>
  </profiles>
</project>
