<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>plugin</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- QGIS takes the plugin's name from this folder. -->
  <baseDirectory>geonest</baseDirectory>
  <files>
    <file>
      <source>src/main/python/geonest/metadata.txt</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>../../LICENSE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/main/python/geonest</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>*.py</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>../bridge/target/bridge</directory>
      <outputDirectory>bridge</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
