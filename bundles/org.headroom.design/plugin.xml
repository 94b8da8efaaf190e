<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Without Sirius, nothing here has any effect. -->
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.headroom.design" name="Headroom" class="org.headroom.design.ViewpointRegistration"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.uri_mapping">
    <mapping source="platform:/plugin/org.headroom.design/description/headroom.odesign" target="headroom-viewpoint:/headroom.odesign"/>
  </extension>
  <extension point="org.eclipse.ui.services">
    <sourceProvider provider="org.headroom.design.SiriusStartup"/>
  </extension>
  <extension point="org.eclipse.sirius.deleteHook">
    <deleteHook id="org.headroom.design.confirmDeletion" class="org.headroom.design.SiriusExtensions"/>
  </extension>
  <extension point="org.eclipse.sirius.ui.siriusPropertySheetPageProvider">
    <siriusPropertySheetPageProvider contributorId="org.eclipse.sirius.diagram.ui" class="org.headroom.design.SiriusExtensions"/>
    <siriusPropertySheetPageProvider contributorId="org.eclipse.sirius.table.ui.EditorID" class="org.headroom.design.SiriusExtensions"/>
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
