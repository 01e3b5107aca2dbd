package org.geonest.layers.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.geonest.core.model.Bin;
import org.geonest.layers.Length;
import org.geonest.layers.MapUnit;

/** What a job file says besides its parts. Whatever the user sets takes its place. */
public record JobTerms(
    List<BinSize> bins, Optional<Length> roll, Optional<Length> spacing, Optional<Length> margin) {
  public static final JobTerms NONE =
      new JobTerms(List.of(), Optional.empty(), Optional.empty(), Optional.empty());

  public static JobTerms of(Bin bin) {
    return new JobTerms(
        List.of(new BinSize(bin, Optional.empty())),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  public boolean hasStock() {
    return !bins.isEmpty() || roll.isPresent();
  }

  /** Returns the terms with their numbers in the file's unit. */
  public JobTerms in(Optional<MapUnit> unit) {
    UnaryOperator<Length> withUnit = length -> new Length(length.value(), unit);
    return new JobTerms(
        bins.stream().map(size -> new BinSize(size.bin(), unit)).toList(),
        roll.map(withUnit),
        spacing.map(withUnit),
        margin.map(withUnit));
  }
}
