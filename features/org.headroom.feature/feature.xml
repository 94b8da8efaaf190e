<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.headroom.feature" label="Headroom" version="0.1.0.qualifier" provider-name="Headroom">
  <description>Flow-level capacity planning of data networks: the editor, the result views, the solvers and the command line.</description>
  <plugin id="org.headroom.core" version="0.0.0"/>
  <plugin id="org.headroom.solvers" version="0.0.0"/>
  <plugin id="org.headroom.simulation" version="0.0.0"/>
  <plugin id="org.headroom.planning" version="0.0.0"/>
  <plugin id="org.headroom.model" version="0.0.0"/>
  <plugin id="org.headroom.model.edit" version="0.0.0"/>
  <plugin id="org.headroom.exchange" version="0.0.0"/>
  <plugin id="org.headroom.answers" version="0.0.0"/>
  <plugin id="org.headroom.calibration" version="0.0.0"/>
  <plugin id="org.headroom.diagram" version="0.0.0"/>
  <plugin id="org.headroom.report" version="0.0.0"/>
  <plugin id="org.headroom.cli" version="0.0.0"/>
  <plugin id="org.headroom.presentation" version="0.0.0"/>
  <plugin id="org.headroom.workspace" version="0.0.0"/>
  <plugin id="org.headroom.ui" version="0.0.0"/>
  <plugin id="org.headroom.ui.results" version="0.0.0"/>
  <plugin id="org.headroom.ui.planning" version="0.0.0"/>
  <plugin id="org.headroom.ui.exchange" version="0.0.0"/>
</feature>
