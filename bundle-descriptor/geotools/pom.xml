<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.geonest</groupId>
    <artifactId>geonest-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>geonest-geotools</artifactId>
  <name>GeoTools as one bundle</name>
  <description>The vector half of GeoTools and what it needs, as one OSGi bundle. Only this file names the GeoTools artifact.</description>

  <dependencies>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>unpack-libraries</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.datasyslab</groupId>
                  <artifactId>geotools-wrapper</artifactId>
                  <version>1.8.1-33.1</version>
                  <includes>
                    org/geotools/**, org/hsqldb/**, org/ejml/**, pabeles/**, javax/measure/**, tech/**, si/**,
                    systems/**, jakarta/**, au/**, com/google/re2j/**, META-INF/*_lic.txt,
                    META-INF/services/org.geotools.*, META-INF/services/javax.measure.*, META-INF/services/tech.*
                  </includes>
                  <excludes>
                    org/geotools/coverage/**, org/geotools/image/**, org/geotools/gce/**, org/geotools/grid/**,
                    org/geotools/renderer/crs/**, META-INF/services/*coverage*, META-INF/services/*renderer*
                  </excludes>
                </artifactItem>
                <artifactItem>
                  <groupId>net.sf.geographiclib</groupId>
                  <artifactId>GeographicLib-Java</artifactId>
                  <version>1.49</version>
                  <includes>net/**</includes>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.commons</groupId>
                  <artifactId>commons-lang3</artifactId>
                  <version>3.22.0</version>
                  <includes>org/**</includes>
                </artifactItem>
                <artifactItem>
                  <groupId>org.apache.commons</groupId>
                  <artifactId>commons-text</artifactId>
                  <version>1.15.0</version>
                  <includes>org/**</includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <!-- These services need raster or JSON classes that the bundle leaves out. -->
            <id>drop-raster-services</id>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <replaceregexp flags="gm" replace="" encoding="UTF-8"
                               match="^.*(Json|coverage|InterpolationConverter|WarpTransform2D|BarnesSurface|Heatmap|VectorToRaster|FeatureClassStats|GridProcess).*$">
                  <fileset dir="${project.build.outputDirectory}/META-INF/services"/>
                </replaceregexp>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
