<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headroom</groupId>
    <artifactId>releng</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.headroom.regression</artifactId>
  <packaging>pom</packaging>
  <name>Headroom Regression Check</name>
  <description>Runs the built product's check on the examples, or on your own models.</description>

  <properties>
    <!-- Files or folders, separated by commas; the examples if empty. -->
    <headroom.models/>
    <!-- Further options of the command check, separated by spaces. -->
    <headroom.checkOptions/>
    <skipTests>false</skipTests>
    <regression.skip>${skipTests}</regression.skip>
  </properties>

  <dependencies>
    <!-- Only so that the product is built first. -->
    <dependency>
      <groupId>org.headroom</groupId>
      <artifactId>org.headroom.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>check</id>
            <phase>verify</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <skip>${regression.skip}</skip>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${session.executionRootDirectory}</workingDirectory>
              <arguments>
                <argument>-Dmodels=${headroom.models}</argument>
                <argument>-Doptions=${headroom.checkOptions}</argument>
                <argument>${project.basedir}/RunCheck.java</argument>
                <argument>${maven.multiModuleProjectDirectory}</argument>
                <argument>${project.build.directory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Whoever names models wants them checked, even without Headroom's own tests. -->
    <profile>
      <id>own-models</id>
      <activation>
        <property><name>headroom.models</name></property>
      </activation>
      <properties>
        <regression.skip>false</regression.skip>
      </properties>
    </profile>
  </profiles>
</project>
