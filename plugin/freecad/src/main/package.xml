<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>GeoNest</name>
  <description>Nest plates, faces and sketches into as few sheets (bins) as possible, and write the files to cut. It needs Java 17 or later.</description>
  <version>${project.version}</version>
  <maintainer email="">GeoNest</maintainer>
  <license file="LICENSE">MIT</license>
  <icon>freecad/geonest/bridge/icon.svg</icon>
  <freecadmin>1.1.0</freecadmin>
  <tag>nesting</tag>
  <tag>cutting</tag>
  <tag>dxf</tag>
  <content>
    <workbench>
      <name>GeoNest</name>
      <classname>GeoNestWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
