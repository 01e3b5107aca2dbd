package org.geonest.process;

import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Stream;
import org.geonest.layers.LayerNester;
import org.geonest.layers.NestingService;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.geotools.process.factory.AnnotationDrivenProcessFactory;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.util.SimpleInternationalString;

/** Offers {@link NestProcess}. On a plain class path, GeoTools finds it by its service entry. */
public final class NestProcessFactory extends AnnotationDrivenProcessFactory {
  private static final Name NAME = new NameImpl("geonest", "nest");

  private final NestingService service;

  public NestProcessFactory() {
    this(new LayerNester());
  }

  NestProcessFactory(NestingService service) {
    super(new SimpleInternationalString("GeoNest"), NAME.getNamespaceURI());
    this.service = service;
  }

  @Override
  public Set<Name> getNames() {
    return Set.of(NAME);
  }

  @Override
  protected DescribeProcess getProcessDescription(Name name) {
    return NestProcess.class.getAnnotation(DescribeProcess.class);
  }

  @Override
  protected Method method(String name) {
    return Stream.of(NestProcess.class.getMethods())
        .filter(method -> method.getName().equals("execute"))
        .findFirst()
        .orElseThrow();
  }

  @Override
  protected Object createProcessBean(Name name) {
    return new NestProcess(service);
  }
}
