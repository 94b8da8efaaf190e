<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.headroom.design.feature" label="Headroom Sirius Editors" version="0.1.0.qualifier" provider-name="Headroom">
  <plugin id="org.headroom.design" version="0.0.0"/>
</feature>
