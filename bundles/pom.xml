<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headroom</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.headroom.core</module>
    <module>org.headroom.solvers</module>
    <module>org.headroom.simulation</module>
    <module>org.headroom.planning</module>
    <module>org.headroom.model</module>
    <module>org.headroom.model.edit</module>
    <module>org.headroom.exchange</module>
    <module>org.headroom.answers</module>
    <module>org.headroom.calibration</module>
    <module>org.headroom.diagram</module>
    <module>org.headroom.report</module>
    <module>org.headroom.cli</module>
    <module>org.headroom.presentation</module>
    <module>org.headroom.workspace</module>
    <module>org.headroom.ui</module>
    <module>org.headroom.ui.results</module>
    <module>org.headroom.ui.planning</module>
    <module>org.headroom.ui.exchange</module>
    <module>org.headroom.design</module>
  </modules>

  <properties>
    <!-- The numeric bundles turn this off: they are plain libraries too, with sources and Javadoc. -->
    <library.skip>true</library.skip>
    <!-- Most tests are too short for the optimising compiler to pay. -->
    <tests.jvm>-XX:TieredStopAtLevel=1</tests.jvm>
  </properties>

  <!-- Plain unit tests: each bundle's test/ folder, on a flat class path. -->
  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <!-- Without OSGi, EMF looks for these beside the classes. -->
    <resources>
      <resource>
        <directory>.</directory>
        <includes><include>plugin.properties</include><include>icons/**</include></includes>
      </resource>
    </resources>
    <pluginManagement>
      <plugins>
        <!-- Tycho adds it to a bundle that has two source folders and no pom. -->
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <executions>
          <!-- Plain tests may use what is on the class path without their bundle importing it. -->
          <execution>
            <id>default-testCompile</id>
            <configuration><compilerArgs><arg>-warn:+forbidden</arg></compilerArgs></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration><argLine>-XX:+UseParallelGC ${tests.jvm}</argLine></configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <goals><goal>test</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <!-- The pom that Maven users get, kept so that a test can hold it against the code. -->
          <execution>
            <id>default-update-consumer-pom</id>
            <configuration>
              <deleteOnExit>false</deleteOnExit>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.3.1</version>
        <configuration><skipSource>${library.skip}</skipSource></configuration>
        <executions>
          <execution><phase>verify</phase><goals><goal>jar-no-fork</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.11.2</version>
        <configuration>
          <skip>${library.skip}</skip>
          <doclint>none</doclint>
          <detectOfflineLinks>false</detectOfflineLinks>
          <additionalOptions>--no-platform-links</additionalOptions>
          <quiet>true</quiet>
          <!-- The manifests name automatic modules, but the code has no module descriptors. -->
          <legacyMode>true</legacyMode>
        </configuration>
        <executions>
          <execution><phase>verify</phase><goals><goal>jar</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Tycho would compile the tests all the same. -->
    <profile>
      <id>without-tests</id>
      <activation><property><name>maven.test.skip</name><value>true</value></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-compiler-plugin</artifactId>
            <executions>
              <execution><id>default-testCompile</id><phase>none</phase></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
