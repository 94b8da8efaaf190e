<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="headroom" label="Headroom">
    <description>Flow-level capacity planning of data networks</description>
  </category-def>
  <feature id="org.headroom.feature"><category name="headroom"/></feature>
  <feature id="org.headroom.design.feature"><category name="headroom"/></feature>
</site>
