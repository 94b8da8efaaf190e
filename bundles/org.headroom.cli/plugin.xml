<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="headless" point="org.eclipse.core.runtime.applications">
    <application><run class="org.headroom.cli.Application"/></application>
  </extension>
</plugin>
