package org.geonest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geonest.cli.felix.FelixHost;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;

/** The built bundles in a real Felix. Their classes are Felix's own, so calls go by reflection. */
class FelixIT {
  private static final String SERVICE = "org.geonest.layers.NestingService";

  @TempDir static Path folder;
  private static Path home;
  private static FelixHost felix;
  private static BundleContext context;

  @BeforeAll
  static void start() throws Exception {
    home = Installation.unpackInto(folder);
    felix = new FelixHost(home);
    context = felix.framework().getBundleContext();
  }

  @AfterAll
  static void stop() {
    felix.close();
  }

  private static Bundle bundle(String name) {
    return Stream.of(context.getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  private static void shell(String command, Object... arguments) throws Exception {
    ServiceReference<?>[] found =
        context.getAllServiceReferences(null, "(osgi.command.scope=geonest)");
    Object commands = context.getService(found[0]);
    Method method = commands.getClass().getMethod(command, String[].class);
    method.invoke(
        commands, (Object) Stream.of(arguments).map(Object::toString).toArray(String[]::new));
  }

  @Test
  void everyBundleIsActive() {
    assertThat(context.getBundles()).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
  }

  @Test
  void theServiceGoesWithItsBundleAndWorksAgainAfterARestart() throws Exception {
    Path paving = home.resolve("sample-data/paving.shp");
    shell("nest", paving, "3.2x2", folder.resolve("before.shp"));

    bundle("org.geonest.layers").stop();
    assertThat(context.getAllServiceReferences(SERVICE, null)).isNull();
    assertThat(context.getAllServiceReferences(null, "(osgi.command.scope=geonest)")).isNull();

    bundle("org.geonest.layers").start();
    assertThat(context.getAllServiceReferences(SERVICE, null)).hasSize(1);
    shell("nest", paving, "3.2x2", folder.resolve("after.shp"));
    assertThat(folder.resolve("after_001.shp"))
        .isNotEmptyFile()
        .hasSameBinaryContentAs(folder.resolve("before_001.shp"));
  }

  @Test
  void theEpsgDatabaseAndSqliteWorkInsideFelix() throws Exception {
    Path lot =
        Files.writeString(
            folder.resolve("lot.geojson"),
            """
            {"type": "Polygon", "coordinates": [[[0, 0], [40, 0], [0, 30]]],
             "crs": {"type": "name", "properties": {"name": "EPSG:2263"}}}""");
    shell("nest", lot, "50x50", folder.resolve("lot.gpkg"));
    shell(
        "nest",
        folder.resolve("lot.gpkg"),
        "50x50",
        folder.resolve("lot.csv"),
        "--layers",
        "bin_001");
    assertThat(folder.resolve("lot.csv")).content().contains(",600,us-ft");
  }

  @Test
  void cutListsAndTheReportWorkInsideFelix() throws Exception {
    Path list = Files.writeString(folder.resolve("list.csv"), "name;length;width\nПолка;30;20");
    shell("nest", list, "50x50", folder.resolve("list.pdf"));
    assertThat(folder.resolve("list.pdf"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("LiberationSans");
  }

  @Test
  void geoToolsFindsTheProcessWhileTheServiceIsThere() throws Exception {
    Bundle geoTools = bundle("org.geonest.geotools");
    Object name =
        geoTools
            .loadClass("org.geotools.feature.NameImpl")
            .getConstructor(String.class, String.class)
            .newInstance("geonest", "nest");
    Method create =
        geoTools
            .loadClass("org.geotools.process.Processors")
            .getMethod("createProcess", geoTools.loadClass("org.geotools.api.feature.type.Name"));
    Method execute =
        geoTools
            .loadClass("org.geotools.process.Process")
            .getMethod(
                "execute", Map.class, geoTools.loadClass("org.geotools.api.util.ProgressListener"));
    Map<String, Object> input =
        Map.of("features", oneSquare(geoTools), "bin", "10x10", "copies", 5);

    Map<?, ?> results = (Map<?, ?>) execute.invoke(create.invoke(null, name), input, null);
    assertThat((List<?>) results.get("bins")).hasSize(2);

    bundle("org.geonest.layers").stop();
    Object withoutService = create.invoke(null, name);
    bundle("org.geonest.layers").start();
    assertThat(withoutService).isNull();
    assertThat(create.invoke(null, name)).isNotNull();
  }

  private static Object oneSquare(Bundle geoTools) throws Exception {
    Class<?> data = geoTools.loadClass("org.geotools.data.DataUtilities");
    Class<?> schemaType = geoTools.loadClass("org.geotools.api.feature.simple.SimpleFeatureType");
    Object schema =
        data.getMethod("createType", String.class, String.class)
            .invoke(null, "parts", "geom:Polygon");
    Object square =
        data.getMethod("createFeature", schemaType, String.class)
            .invoke(null, schema, "a=POLYGON ((0 0, 5 0, 5 5, 0 5, 0 0))");
    return data.getMethod("collection", List.class).invoke(null, List.of(square));
  }

  @Test
  void theEngineExportsOnlyItsApi() {
    assertThat(
            bundle("org.geonest.core")
                .adapt(BundleWiring.class)
                .getCapabilities("osgi.wiring.package"))
        .extracting(capability -> capability.getAttributes().get("osgi.wiring.package"))
        .containsExactlyInAnyOrder("org.geonest.core", "org.geonest.core.model");
  }
}
