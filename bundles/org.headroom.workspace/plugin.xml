<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="nature" name="Headroom" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.headroom.workspace.HeadroomNature"/>
    </runtime>
    <builder id="org.headroom.workspace.builder"/>
  </extension>
  <extension id="builder" name="Headroom Validation" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="org.headroom.workspace.ModelBuilder"/>
    </builder>
  </extension>
  <extension id="problem" name="Headroom Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="rule"/>
    <attribute name="elementId"/>
    <attribute name="elementPlace"/>
    <attribute name="feature"/>
    <attribute name="fix"/>
  </extension>
</plugin>
