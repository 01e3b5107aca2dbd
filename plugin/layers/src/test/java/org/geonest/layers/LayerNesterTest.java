package org.geonest.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Part;
import org.geonest.core.model.Rotations;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.CollectionFeatureSource;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class LayerNesterTest {
  private static final String PROJECTED =
      """
      PROJCS["local",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\
      PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],\
      PARAMETER["central_meridian",9],PARAMETER["scale_factor",0.9996],UNIT["unit",%s]]""";
  private static final String RING =
      "POLYGON ((500000 5600000, 500008 5600000, 500008 5600008, 500000 5600008, 500000 5600000),"
          + " (500002 5600002, 500004 5600002, 500004 5600004, 500002 5600002))";
  private static final String SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";

  private final NestingService service = new LayerNester();

  private static SimpleFeatureSource layer(
      CoordinateReferenceSystem crs, String columns, String... rows) throws Exception {
    SimpleFeatureType schema =
        SimpleFeatureTypeBuilder.retype(
            DataUtilities.createType("lots", "geom:Geometry," + columns), crs);
    ListFeatureCollection features = new ListFeatureCollection(schema);
    for (String row : rows) {
      features.add(
          DataUtilities.createFeature(schema, "lots." + (features.size() + 1) + "=" + row));
    }
    return new CollectionFeatureSource(features);
  }

  private static CoordinateReferenceSystem projected(double metresPerUnit) throws FactoryException {
    return CRS.parseWKT(PROJECTED.formatted(metresPerUnit));
  }

  private static NestRequest.Builder into(double side) {
    return NestRequest.builder(Bin.rectangle(side, side).build());
  }

  private NestedLayers nest(NestRequest.Builder request) throws IOException {
    return service.nest(request.build(), new NullProgressListener());
  }

  private static List<SimpleFeature> placed(NestedLayers result) {
    return result.bins().stream().flatMap(bin -> DataUtilities.list(bin).stream()).toList();
  }

  @Test
  void returnsALayerPerBinWithAttributesHolesAndCrs() throws Exception {
    SimpleFeatureSource source = layer(projected(1), "owner:String,QTY:Integer", RING + "|Ann|2");
    NestedLayers result = nest(into(10).addSource(source));

    assertThat(result.bins())
        .extracting(bin -> bin.getSchema().getTypeName())
        .containsExactly("bin_001", "bin_002");
    assertThat(result.bins())
        .allMatch(
            bin ->
                bin.getSchema().getCoordinateReferenceSystem()
                    == source.getSchema().getCoordinateReferenceSystem());
    assertThat(placed(result))
        .extracting(feature -> feature.getAttributes().subList(1, 7))
        .containsExactly(List.of("Ann", 2, 1, 0, 1, 0.0), List.of("Ann", 2, 2, 0, 2, 0.0));
    assertThat(placed(result))
        .extracting(feature -> ((Polygon) feature.getDefaultGeometry()).getNumInteriorRing())
        .containsOnly(1);
    assertThat(result.parts().unit()).contains(MapUnit.METRE);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void laysBinsSideBySideClearOfTheWholeSource() throws Exception {
    SimpleFeatureSource source =
        layer(null, "qty:Integer", SQUARE + "|2", "POLYGON ((5 0, 30 0, 30 9, 5 0))|1");
    NestedLayers result = nest(into(5).addSource(source).selection(ECQL.toFilter("qty = 2")));

    List<SimpleFeature> outlines = DataUtilities.list(result.outlines());
    assertThat(outlines)
        .extracting(outline -> outline.getBounds().getMinX())
        .containsExactly(30.5, 36.0);
    assertThat(outlines).extracting(outline -> outline.getAttribute("fill")).containsOnly(0.64);
    for (int i = 0; i < 2; i++) {
      assertThat(
              ((Geometry) outlines.get(i).getDefaultGeometry())
                  .covers((Geometry) placed(result).get(i).getDefaultGeometry()))
          .isTrue();
    }
    assertThat(DataUtilities.first(source.getFeatures()).getDefaultGeometry()).hasToString(SQUARE);
  }

  @Test
  void splitsAMultiPolygonUnlessAskedNotTo() throws Exception {
    SimpleFeatureSource source =
        layer(
            null,
            "name:String",
            "MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((3 0, 4 0, 3 1, 3 0)))|pair");
    assertThat(nest(into(10).addSource(source)).job().parts())
        .extracting(Part::name)
        .containsExactly("pair (1)", "pair (2)");
    assertThat(
            placed(nest(into(10).addSource(PartSource.builder(source).keepTogether(true).build()))))
        .hasSize(1);
  }

  @Test
  void convertsSourcesAndTheBinToTheFirstStatedUnit() throws Exception {
    NestedLayers result =
        nest(
            into(5000)
                .binUnit(MapUnit.MILLIMETRE)
                .addSource(layer(null, "a:Integer", SQUARE + "|1"))
                .addSource(layer(projected(1200.0 / 3937), "a:Double", SQUARE + "|1.5"))
                .addSource(layer(projected(1), "b:String", SQUARE + "|x")));

    assertThat(result.parts().unit()).contains(MapUnit.US_SURVEY_FOOT);
    assertThat(result.job().bins().get(0).width()).isCloseTo(5 * 3937 / 1200.0, within(1e-12));
    assertThat(result.job().parts().get(2).shape().getLength())
        .isCloseTo(16 * 3937 / 1200.0, within(1e-12));
    assertThat(placed(result))
        .extracting(feature -> feature.getAttribute("a"))
        .containsExactlyInAnyOrder(1.0, 1.5, null);
    assertThat(result.warnings()).containsExactly("lots: no unit is stated; taking it to be us-ft");
  }

  @Test
  void keepsAnAttributeWhoseNameIsOneOfOurs() throws Exception {
    NestedLayers result =
        nest(into(10).addSource(layer(null, "Part:String,src_Part:String", SQUARE + "|A-7|other")));
    SimpleFeature feature = placed(result).get(0);
    assertThat(Stream.of("src_src_Part", "src_Part", "part").map(feature::getAttribute))
        .containsExactly("A-7", "other", 0);
  }

  @Test
  void degreesAreMeasuredInMetresInTheAxisOrderOfTheirCrs() throws Exception {
    CoordinateReferenceSystem latitudeFirst =
        CRS.parseWKT(
"""
GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],
UNIT["degree",0.017453292519943295],AXIS["Latitude",NORTH],AXIS["Longitude",EAST]]""");
    NestedLayers result =
        nest(
            into(20)
                .addSource(
                    layer(
                        latitudeFirst,
                        "a:Integer",
                        "POLYGON ((60 9, 60.0001 9, 60 9.0001, 60 9))|1")));

    assertThat(result.parts().unit()).contains(MapUnit.METRE);
    assertThat(result.job().parts().get(0).shape().getArea())
        .isCloseTo(11.1412 * 5.58 / 2, within(0.001));
  }

  @Test
  void repairsOrReportsWhatIsNotASoundPolygon() throws Exception {
    SimpleFeatureSource source =
        layer(null, "name:String", "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))|bow", "POINT (1 1)|peg");
    NestedLayers result = nest(into(10).addSource(source));
    assertThat(placed(result)).hasSize(2);
    assertThat(result.warnings())
        .containsExactly(
            "lots: feature bow was repaired: self-intersection at (1, 1)",
            "lots: left out 1 feature with no polygon: peg");
  }

  @Test
  void namesTheFeatureWithABadQuantity() throws Exception {
    NestRequest.Builder request =
        into(10).addSource(layer(null, "quantity:Double", SQUARE + "|2.5"));
    assertThatThrownBy(() -> nest(request))
        .hasMessage("lots: feature lots.1: the quantity '2.5' is not a whole number of copies");
  }

  @Test
  void namesAnAttributeThatNoSourceHas() throws Exception {
    NestRequest.Builder request =
        into(10)
            .addSource(layer(null, "zone:String", SQUARE + "|B"))
            .selection(ECQL.toFilter("zine = 'B'"));
    assertThatThrownBy(() -> nest(request)).hasMessageContainingAll("zine", "zone");
  }

  @Test
  void narrowsAFeaturesOwnRotationsToThoseAskedFor() throws Exception {
    PartSource source =
        PartSource.builder(layer(null, "turns:String", SQUARE + "|0,45,180"))
            .rotationsAttribute("turns")
            .build();
    NestedLayers result = nest(into(10).addSource(source).rotations(Rotations.of(90, 180)));
    assertThat(result.job().parts().get(0).rotations()).isEqualTo(Rotations.of(180));
  }

  @Test
  void suggestsAUnitMistakeWhenNothingFits() throws Exception {
    PartSource inches =
        PartSource.builder(layer(null, "a:Integer", SQUARE + "|1")).unit(MapUnit.INCH).build();
    NestedLayers result = nest(into(10).binUnit(MapUnit.MILLIMETRE).addSource(inches));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("every part is larger than the bin", "set “Unit of the drawing” to mm")
        .doesNotContain("--");
  }

  @Test
  void reportsProgressAndCanBeCancelled() throws Exception {
    NestRequest request = into(10).addSource(layer(null, "a:Integer", SQUARE + "|1")).build();
    DefaultProgressListener listener = new DefaultProgressListener();
    service.nest(request, listener);
    assertThat(listener.getProgress()).isEqualTo(100);
    listener.setCanceled(true);
    assertThatThrownBy(() -> service.nest(request, listener))
        .isInstanceOf(CancellationException.class);
  }
}
