<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.headroom.ui.planning.view" name="Planning" icon="icons/planning.svg"
        category="org.headroom.ui.results.views" class="org.headroom.ui.planning.PlanningView"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.headroom.workspace.problem" class="org.headroom.ui.planning.UpgradeFix"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.headroom.ui.planning.dimension" name="Plan Upgrades" categoryId="org.headroom.ui.results.commands"
        description="Find the cheapest capacities that meet every target"/>
    <command id="org.headroom.ui.planning.headroom" name="Find the Headroom" categoryId="org.headroom.ui.results.commands"
        description="Find how much traffic can grow, and which link gives way first"/>
    <command id="org.headroom.ui.planning.sweep" name="Sweep…" categoryId="org.headroom.ui.results.commands"
        description="Draw results against a capacity, traffic, count or α"/>
    <command id="org.headroom.ui.planning.failures" name="Try Failures" categoryId="org.headroom.ui.results.commands"
        description="Fail each link, site and risk group in turn"/>
    <command id="org.headroom.ui.planning.compare" name="Compare Models…" categoryId="org.headroom.ui.results.commands"
        description="See who gains and who loses, with the plan or since another model"/>
    <command id="org.headroom.ui.planning.report" name="Write a Report…" categoryId="org.headroom.ui.results.commands"
        description="Write one HTML page on the network"/>
    <command id="org.headroom.ui.planning.check" name="Check Targets and Baselines" categoryId="org.headroom.ui.results.commands"
        description="Test saved models for overload, missed targets and drift" defaultHandler="org.headroom.ui.planning.CheckHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.headroom.ui.planning.dimension" icon="icons/planning.svg"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.headroom.ui.planning.dimension" class="org.headroom.ui.planning.QuestionHandler">
      <enabledWhen><reference definitionId="org.headroom.ui.results.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.headroom.ui.planning.headroom" class="org.headroom.ui.planning.QuestionHandler">
      <enabledWhen><reference definitionId="org.headroom.ui.results.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.headroom.ui.planning.sweep" class="org.headroom.ui.planning.QuestionHandler">
      <enabledWhen><reference definitionId="org.headroom.ui.results.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.headroom.ui.planning.failures" class="org.headroom.ui.planning.QuestionHandler">
      <enabledWhen><reference definitionId="org.headroom.ui.results.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.headroom.ui.planning.compare" class="org.headroom.ui.planning.QuestionHandler">
      <enabledWhen><reference definitionId="org.headroom.ui.results.modelAtHand"/></enabledWhen>
    </handler>
    <handler commandId="org.headroom.ui.planning.report" class="org.headroom.ui.planning.QuestionHandler">
      <enabledWhen><reference definitionId="org.headroom.ui.results.modelAtHand"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.headroom.ui.results.menu?after=planning">
      <command commandId="org.headroom.ui.planning.dimension" mnemonic="P"/>
      <command commandId="org.headroom.ui.planning.headroom" mnemonic="H"/>
      <command commandId="org.headroom.ui.planning.sweep" mnemonic="w"/>
      <command commandId="org.headroom.ui.planning.failures" mnemonic="F"/>
      <command commandId="org.headroom.ui.planning.compare" mnemonic="o"/>
      <command commandId="org.headroom.ui.planning.report" mnemonic="R"/>
      <command commandId="org.headroom.ui.planning.check" mnemonic="k"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.headroom.ui.results.tools?after=planning">
      <command commandId="org.headroom.ui.planning.dimension" mode="FORCE_TEXT"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.headroom.ui.planning.check">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.projectNature" value="org.headroom.workspace.nature"/>
              <or>
                <instanceof value="org.eclipse.core.resources.IContainer"/>
                <test property="org.eclipse.core.resources.extension" value="headroom"/>
              </or>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
