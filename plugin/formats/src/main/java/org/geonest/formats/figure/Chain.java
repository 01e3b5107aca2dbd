package org.geonest.formats.figure;

import java.util.List;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Curves of several kinds, each beginning where the one before it ends. */
public record Chain(List<Figure> links, boolean closed) implements Figure {
  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public Chain transformed(AffineTransformation map) {
    return new Chain(links.stream().map(link -> link.transformed(map)).toList(), closed);
  }

  @Override
  public void traceTo(Trace.Builder trace) {
    links.forEach(link -> link.traceTo(trace));
  }
}
