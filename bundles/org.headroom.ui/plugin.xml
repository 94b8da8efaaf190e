<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="Headroom">
      <property name="appName" value="Headroom"/>
      <property name="windowImages" value="icons/network.svg,icons/logo.svg"/>
      <property name="aboutImage" value="icons/logo.svg"/>
      <property name="aboutText" value="Headroom {0}&#10;&#10;What speed users get in the busy hour, which link holds them back, and the cheapest upgrade that meets a target."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.headroom.ui.perspective" name="Headroom" icon="icons/network.svg" class="org.headroom.ui.start.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.headroom.ui.editor" name="Network Editor" icon="icons/network.svg" extensions="headroom" default="true"
        class="org.headroom.ui.editor.NetworkEditor" contributorClass="org.headroom.ui.editor.Contributor">
      <contentTypeBinding contentTypeId="org.headroom.model.network"/>
    </editor>
    <editor id="org.headroom.ui.browser" name="Web Browser" icon="icons/export.svg" extensions="html"
        launcher="org.headroom.ui.widgets.ExternalProgram"/>
    <editor id="org.headroom.ui.welcome" name="Welcome" icon="icons/network.svg" class="org.headroom.ui.start.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.headroom.ui.wizards" name="Headroom"/>
    <wizard id="org.headroom.ui.newNetwork" name="Network" category="org.headroom.ui.wizards" icon="icons/network.svg"
        class="org.headroom.ui.start.NewNetworkWizard" finalPerspective="org.headroom.ui.perspective" project="true">
      <description>Create a network</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.headroom.ui.start.FirstStart"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.headroom.ui.showWelcome" name="Headroom Welcome and Examples" defaultHandler="org.headroom.ui.start.WelcomeHandler"/>
    <command id="org.headroom.ui.showManual" name="Headroom Manual" defaultHandler="org.headroom.ui.product.ManualHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.intro">
      <command commandId="org.headroom.ui.showManual">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.headroom.ui.showWelcome" icon="icons/network.svg"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.headroom.ui.preferences" name="Headroom" class="org.headroom.ui.product.HeadroomPreferences"/>
  </extension>
  <!-- What a planner has no use for. Only our own product hides it. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.headroom.ui.programming" name="Tools for programmers">
      <enabledWhen>
        <not><systemTest property="eclipse.product" value="org.headroom.ui.product"/></not>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.headroom.ui.programming" pattern="org\.eclipse\.(team\.ui|ltk\.ui\.refactoring)/.*"/>
    <activityPatternBinding activityId="org.headroom.ui.programming"
        pattern="org\.eclipse\.(ui\.editors|compare)/.*([pP]reference|[wW]izard|actionSet).*"/>
    <activityPatternBinding activityId="org.headroom.ui.programming"
        pattern=".*/org\.eclipse\.ui\.preferencePages\.(Views|ColorsAndFonts|Decorators|Globalization|Perspectives|FileEditors|LargeFileAssociations|BuildOrder|LinkedResources|ContentTypes|Startup.*|General\.LinkHandlers)"/>
    <activityPatternBinding activityId="org.headroom.ui.programming"
        pattern=".*/org\.eclipse\.ui\.(views\.(BookmarkView|TaskList|AllMarkersView|minimap\.MinimapView)|resourcePerspective|wizards\.(im|ex)port\.Preferences|propertypages\.(project\..*|resource\.filters))"/>
  </extension>
</plugin>
