<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:headroom:network:1" class="org.headroom.model.network.NetworkPackage" genModel="model/network.genmodel"/>
  </extension>
</plugin>
