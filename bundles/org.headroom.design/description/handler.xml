<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.headroom.design.DescriptionHandler">
  <implementation class="org.headroom.design.DescriptionHandler"/>
  <property name="url.handler.protocol" value="headroom-viewpoint"/>
  <service>
    <provide interface="org.osgi.service.url.URLStreamHandlerService"/>
  </service>
</scr:component>
