<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.headroom.ui.results.views" name="Headroom"/>
    <view id="org.headroom.ui.results.classes" name="Groups" icon="icons/classes.svg"
        category="org.headroom.ui.results.views" class="org.headroom.ui.results.GroupsView"/>
    <view id="org.headroom.ui.results.links" name="Links" icon="icons/links.svg"
        category="org.headroom.ui.results.views" class="org.headroom.ui.results.LinksView"/>
    <view id="org.headroom.ui.results.chart" name="Charts" icon="icons/chart.svg"
        category="org.headroom.ui.results.views" class="org.headroom.ui.results.ChartsView"/>
    <view id="org.headroom.ui.results.compare" name="Methods" icon="icons/compare.svg"
        category="org.headroom.ui.results.views" class="org.headroom.ui.results.MethodsView"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.headroom.ui.results.Startup"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.headroom.workspace.problem" class="org.headroom.ui.results.QuickFixes"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.headroom.ui.results.tester" namespace="org.headroom.ui.results" properties="hasModel"
        type="org.eclipse.ui.IWorkbenchWindow" class="org.headroom.ui.results.parts.HasModelTester"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.headroom.ui.results.modelFileSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="headroom"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.headroom.ui.results.modelAtHand">
      <or>
        <with variable="activeWorkbenchWindow">
          <test property="org.headroom.ui.results.hasModel" forcePluginActivation="true"/>
        </with>
        <reference definitionId="org.headroom.ui.results.modelFileSelected"/>
      </or>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.headroom.ui.results.commands" name="Headroom Analysis"/>
    <command id="org.headroom.ui.results.analyse" name="Analyse" categoryId="org.headroom.ui.results.commands"
        description="Work out what every group gets"/>
    <command id="org.headroom.ui.results.simulate" name="Simulate…" categoryId="org.headroom.ui.results.commands"
        description="Simulate the network transfer by transfer"/>
    <command id="org.headroom.ui.results.compareMethods" name="Compare Methods" categoryId="org.headroom.ui.results.commands"
        description="Put every method that applies side by side"/>
    <command id="org.headroom.ui.results.automatic" name="Analyse Automatically" categoryId="org.headroom.ui.results.commands"
        description="Analyse after every edit" defaultHandler="org.headroom.ui.results.AutomaticHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.headroom.ui.results.analyse" icon="icons/analyse.svg"/>
    <image commandId="org.headroom.ui.results.simulate" icon="icons/simulate.svg"/>
    <image commandId="org.headroom.ui.results.compareMethods" icon="icons/compare.svg"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.headroom.ui.results.analyse" class="org.headroom.ui.results.AnalysisHandler">
      <enabledWhen><reference definitionId="org.headroom.ui.results.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.headroom.ui.results.simulate" class="org.headroom.ui.results.AnalysisHandler">
      <enabledWhen><reference definitionId="org.headroom.ui.results.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.headroom.ui.results.compareMethods" class="org.headroom.ui.results.AnalysisHandler">
      <enabledWhen><reference definitionId="org.headroom.ui.results.modelAtHand"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.headroom.ui.results.analyse" sequence="M1+M2+F9" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.headroom.ui.results.menu" label="Analysis" mnemonic="A">
        <command commandId="org.headroom.ui.results.analyse" mnemonic="A"/>
        <command commandId="org.headroom.ui.results.automatic" mnemonic="u" style="toggle"/>
        <menu id="org.headroom.ui.results.methods" label="Method" mnemonic="M">
          <dynamic id="org.headroom.ui.results.methodItems" class="org.headroom.ui.results.MethodMenu"/>
        </menu>
        <separator name="others" visible="true"/>
        <command commandId="org.headroom.ui.results.compareMethods" mnemonic="C"/>
        <command commandId="org.headroom.ui.results.simulate" mnemonic="S"/>
        <separator name="planning" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.headroom.ui.results.tools" label="Analysis">
        <command commandId="org.headroom.ui.results.analyse" mode="FORCE_TEXT"/>
        <command commandId="org.headroom.ui.results.simulate" mode="FORCE_TEXT"/>
        <separator name="planning" visible="false"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.headroom.ui.editor.menu">
      <separator name="org.headroom.ui.results.tools" visible="true"/>
      <command commandId="org.headroom.ui.results.analyse"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.headroom.ui.results.analyse">
        <visibleWhen><reference definitionId="org.headroom.ui.results.modelFileSelected"/></visibleWhen>
      </command>
      <command commandId="org.headroom.ui.results.simulate">
        <visibleWhen><reference definitionId="org.headroom.ui.results.modelFileSelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
