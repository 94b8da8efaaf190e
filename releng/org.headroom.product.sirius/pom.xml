<?xml version="1.0" encoding="UTF-8"?>
<!-- Built only with -Psirius, because it downloads from p2 sites. See docs/sirius.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.headroom</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.headroom.product.sirius</artifactId>
  <packaging>eclipse-repository</packaging>

  <!-- Sirius 7.5 is the last for Java 17. -->
  <repositories>
    <repository>
      <id>sirius</id>
      <layout>p2</layout>
      <url>https://download.eclipse.org/sirius/updates/releases/7.5.0/2025-09/</url>
    </repository>
    <repository>
      <id>eclipse-release</id>
      <layout>p2</layout>
      <url>https://download.eclipse.org/releases/2025-09/</url>
    </repository>
    <repository>
      <id>acceleo</id>
      <layout>p2</layout>
      <url>https://download.eclipse.org/acceleo/updates/releases/4.2/R202510230846/</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
