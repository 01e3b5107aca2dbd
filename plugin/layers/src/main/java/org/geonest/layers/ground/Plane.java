package org.geonest.layers.ground;

import org.locationtech.jts.geom.Geometry;

/**
 * Where one part or bin lies flat at its true size, in the unit of its map, or in metres for
 * degrees.
 */
public interface Plane {
  /** A map that is true to scale, or a drawing, is its own plane. */
  Plane THE_MAP =
      new Plane() {
        @Override
        public Geometry flatten(Geometry onMap) {
          return onMap;
        }

        @Override
        public Geometry ontoMap(Geometry flat) {
          return flat;
        }
      };

  Geometry flatten(Geometry onMap);

  Geometry ontoMap(Geometry flat);

  default boolean isTheMap() {
    return equals(THE_MAP);
  }
}
