<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.headroom.design.feature" label="Headroom Sirius Editors" version="0.1.0.qualifier" provider-name="Headroom">
  <description>A topology diagram and tables for .headroom files. They appear once Sirius 7.5 is installed, with AQL support.</description>
  <requires>
    <import feature="org.headroom.feature"/>
  </requires>
  <plugin id="org.headroom.design" version="0.0.0"/>
</feature>
