package org.geonest.core;

import java.util.List;
import org.geonest.core.method.djd.Djd;
import org.geonest.core.method.djd.place.Strategy;
import org.geonest.core.method.overlap.OverlapSearch;
import org.geonest.core.method.tiling.Tiling;
import org.geonest.core.model.Algorithm;
import org.geonest.core.model.Progress;
import org.geonest.core.plan.Method;
import org.geonest.core.plan.Search;

/**
 * Each algorithm as its list of methods. A method runs after those before it, and may use their
 * best plan.
 */
final class Algorithms {
  private Algorithms() {}

  static Djd djdOf(Search search) {
    return switch (search.options().algorithm()) {
      case AUTO, MERGEDJD -> new Djd(search, true, Strategy.ICAD);
      case MERGE_ONLY -> new Djd(search, true, Strategy.CAD);
      case ICAD_ONLY -> new Djd(search, false, Strategy.ICAD);
      case DJD -> new Djd(search, false, Strategy.CAD);
    };
  }

  static List<Method> methodsOf(Search search, Progress progress) {
    Djd djd = djdOf(search);
    Method overlap = new OverlapSearch(search, djd::fitTestOf, progress);
    if (search.options().algorithm() == Algorithm.AUTO) {
      return List.of(djd, new Tiling(search, djd), overlap);
    }
    return search.options().seconds().isPresent() ? List.of(djd, overlap) : List.of(djd);
  }
}
