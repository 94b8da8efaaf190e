<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-x86_64</id>
  <formats><format>tar.gz</format></formats>
  <componentDescriptors><componentDescriptor>assembly/manual.xml</componentDescriptor></componentDescriptors>
  <files>
    <file><source>launcher/headroom</source><fileMode>0755</fileMode></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>target/products/headroom/linux/gtk/x86_64</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>configuration/**</include><include>plugins/**</include></includes>
    </fileSet>
  </fileSets>
</assembly>
