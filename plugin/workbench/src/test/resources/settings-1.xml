<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!DOCTYPE preferences SYSTEM "http://java.sun.com/dtd/preferences.dtd">
<preferences EXTERNAL_XML_VERSION="1.0">
  <root type="user">
    <map/>
    <node name="org"><map/><node name="geonest"><map/><node name="workbench">
      <map>
        <entry key="algorithm" value="mergedjd"/>
        <entry key="bin" value="2440x1220,stock=3;48x96in"/>
        <entry key="fill" value="true"/>
        <entry key="folder" value="/orders"/>
        <entry key="keep-holes-empty" value="true"/>
        <entry key="margin" value="10mm"/>
        <entry key="merge-threshold" value="1.5"/>
        <entry key="mirror" value="true"/>
        <entry key="remnant-width" value="100"/>
        <entry key="roll" value=""/>
        <entry key="rotations" value="step:15"/>
        <entry key="seed" value="7"/>
        <entry key="spacing" value="3"/>
        <entry key="threads" value="2"/>
        <entry key="time" value="5"/>
      </map>
    </node></node></node>
  </root>
</preferences>
