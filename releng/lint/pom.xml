<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headroom</groupId>
    <artifactId>releng</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>lint</artifactId>
  <packaging>pom</packaging>
  <name>Headroom SpotBugs</name>
  <description>One run over all bundles, as a run for each spends most of its time on the JDK.</description>

  <dependencies>
    <!-- Only so that the product, whose libraries the analysis reads, is built first. -->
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
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>spotbugs</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <pathconvert property="classes" pathsep="${line.separator}">
                  <dirset dir="${maven.multiModuleProjectDirectory}/bundles" includes="*/target/classes"/>
                </pathconvert>
                <echo file="${project.build.directory}/classes.txt" message="${classes}"/>
                <pathconvert property="libraries">
                  <fileset dir="../org.headroom.product/target/products/headroom/linux/gtk/x86_64/plugins" includes="*.jar" excludes="org.headroom.*"/>
                  <path refid="maven.plugin.classpath"/>
                </pathconvert>
                <java classname="edu.umd.cs.findbugs.FindBugs2" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                  <jvmarg line="-XX:+UseParallelGC -XX:TieredStopAtLevel=1"/>
                  <arg line="-exitcode -medium -exclude spotbugs-exclude.xml -auxclasspath"/>
                  <arg value="${libraries}"/>
                  <arg value="-analyzeFromFile"/>
                  <arg value="${project.build.directory}/classes.txt"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency><groupId>com.github.spotbugs</groupId><artifactId>spotbugs</artifactId><version>4.9.8</version></dependency>
          <!-- Annotations that the analysis reads and no product ships. -->
          <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version></dependency>
          <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.annotation.versioning</artifactId><version>1.1.2</version></dependency>
          <dependency><groupId>org.eclipse.pde</groupId><artifactId>org.eclipse.pde.api.tools.annotations</artifactId><version>1.3.0</version></dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
