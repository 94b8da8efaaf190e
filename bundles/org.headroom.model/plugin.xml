<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:headroom:network:1" class="org.headroom.model.network.NetworkPackage" genModel="model/network.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="headroom" class="org.headroom.model.io.NetworkResourceFactory"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.content_parser">
    <parser contentTypeIdentifier="org.headroom.model.network" class="org.headroom.model.io.NetworkResourceFactory"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.headroom.model.network" name="Headroom Model" base-type="org.eclipse.core.runtime.xml"
        file-extensions="headroom" priority="high"/>
  </extension>
</plugin>
