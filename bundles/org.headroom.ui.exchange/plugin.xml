<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.headroom.ui.exchange" name="Headroom"/>
    <wizard id="org.headroom.ui.exchange.import" name="Import Network Data" category="org.headroom.ui.exchange"
        class="org.headroom.ui.exchange.ImportWizard" icon="icons/import.svg">
      <description>Make or update a model from CSV or Excel tables, LibreQoS files, or the graphs of other tools.</description>
    </wizard>
    <wizard id="org.headroom.ui.exchange.calibrate" name="Calibrate from Link Counters" category="org.headroom.ui.exchange"
        class="org.headroom.ui.exchange.calibration.CalibrateWizard" icon="icons/import.svg">
      <description>Fit a model's traffic, hours and growth to the exports of a monitoring system.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.headroom.ui.exchange" name="Headroom"/>
    <wizard id="org.headroom.ui.exchange.export" name="Export Model as Tables" category="org.headroom.ui.exchange"
        class="org.headroom.ui.exchange.ExportWizard" icon="icons/export.svg">
      <description>Write a model as an Excel workbook or as CSV files that can be imported again.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=import.ext">
      <command commandId="org.eclipse.ui.file.import" label="Import Network Data..." icon="icons/import.svg">
        <parameter name="importWizardId" value="org.headroom.ui.exchange.import"/>
      </command>
      <command commandId="org.eclipse.ui.file.import" label="Calibrate from Link Counters...">
        <parameter name="importWizardId" value="org.headroom.ui.exchange.calibrate"/>
      </command>
      <command commandId="org.eclipse.ui.file.export" label="Export Model as Tables..." icon="icons/export.svg">
        <parameter name="exportWizardId" value="org.headroom.ui.exchange.export"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
