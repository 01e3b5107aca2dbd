<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>add-on</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- FreeCAD looks for the package.xml of freecad.geonest in a folder of this name. -->
  <baseDirectory>geonest</baseDirectory>
  <files>
    <file>
      <source>src/main/package.xml</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>../../LICENSE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/main/python</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>**/*.py</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>../bridge/target/bridge</directory>
      <outputDirectory>freecad/geonest/bridge</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
