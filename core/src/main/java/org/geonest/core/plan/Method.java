package org.geonest.core.plan;

/**
 * A way to make a plan or to better one. It belongs to one {@link Search}, to which it offers what
 * it finds. It does nothing for a goal that it does not know.
 */
public interface Method {
  default void pursue(FewestBins goal) {}

  default void pursue(ShortestRoll goal) {}

  default void pursue(MostParts goal) {}
}
