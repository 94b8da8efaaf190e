<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86_64</id>
  <formats><format>zip</format></formats>
  <componentDescriptors><componentDescriptor>assembly/manual.xml</componentDescriptor></componentDescriptors>
  <files>
    <file><source>launcher/headroom.cmd</source><lineEnding>crlf</lineEnding></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>target/products/headroom/win32/win32/x86_64</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>configuration/**</include><include>plugins/**</include></includes>
    </fileSet>
  </fileSets>
</assembly>
