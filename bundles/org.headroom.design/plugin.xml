<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Only Sirius reads or triggers what is declared here, so without it the bundle never starts. -->
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.headroom.design" name="Headroom" class="org.headroom.design.ViewpointRegistration"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.viewpoint.DSemanticDecorator" class="org.headroom.design.SelectionAdapters">
      <adapter type="org.headroom.model.network.Element"/>
      <adapter type="org.headroom.model.network.Network"/>
    </factory>
    <factory adaptableType="org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart" class="org.headroom.design.SelectionAdapters">
      <adapter type="org.headroom.model.network.Element"/>
      <adapter type="org.headroom.model.network.Network"/>
    </factory>
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor" class="org.headroom.design.SelectionAdapters">
      <adapter type="org.headroom.model.network.Network"/>
    </factory>
  </extension>
</plugin>
