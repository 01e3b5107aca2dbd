package org.geonest.process;

import org.geonest.layers.NestingService;
import org.geotools.process.Processors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** In OSGi, GeoTools cannot see this bundle's service entry, so the factory is handed to it. */
@Component(immediate = true)
public final class ProcessRegistration {
  private final NestProcessFactory factory;

  @Activate
  public ProcessRegistration(@Reference NestingService service) {
    factory = new NestProcessFactory(service);
    Processors.addProcessFactory(factory);
  }

  @Deactivate
  void withdraw() {
    Processors.removeProcessFactory(factory);
  }
}
