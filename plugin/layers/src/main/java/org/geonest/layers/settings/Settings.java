package org.geonest.layers.settings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geonest.core.model.Algorithm;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Rotations;
import org.geonest.layers.MapUnit;
import org.geonest.layers.NestRequest;
import org.geonest.layers.PartSource;
import org.geotools.api.filter.Filter;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;

/** Values for some settings. A getter that meets a bad one throws {@link SettingException}. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<Setting, String> texts = new EnumMap<>(Setting.class);

  /** Takes the values as users wrote them. A blank one is not set. */
  public Settings(Map<Setting, String> values) {
    values.forEach((setting, text) -> texts.put(setting, text.strip()));
    texts.values().removeIf(String::isEmpty);
  }

  /** Returns what is wrong with the values, at most one problem for each setting. */
  public List<SettingException> problems() {
    List<SettingException> problems = new ArrayList<>();
    for (Map.Entry<Setting, String> entry : texts.entrySet()) {
      try {
        new Settings(Map.of(entry.getKey(), entry.getValue())).parseAll();
      } catch (SettingException e) {
        problems.add(e);
      }
    }
    return problems;
  }

  /** Throws the first problem, so that no time is spent on reading or nesting before it shows. */
  public Settings checked() {
    parseAll();
    return this;
  }

  private void parseAll() {
    Stream.<Runnable>of(
            this::bin, this::rotations, this::engineOptions, this::selection, this::unit, this::gap)
        .forEach(Runnable::run);
  }

  /** Returns the value as it was written, or empty text. */
  public String text(Setting setting) {
    return texts.getOrDefault(setting, "");
  }

  public boolean isOn(Setting flag) {
    return Boolean.parseBoolean(text(flag));
  }

  public List<String> names(Setting setting) {
    return Stream.of(text(setting).split(","))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  public Optional<BinSize> bin() {
    return parsed(Setting.BIN, BinSize::parse);
  }

  public Optional<MapUnit> unit() {
    return parsed(Setting.UNITS, MapUnit::parse);
  }

  public Optional<Length> gap() {
    return parsed(Setting.GAP, text -> Length.parse(text).zeroOrMore("the gap"));
  }

  public Filter selection() {
    return parsed(Setting.WHERE, Settings::filter).orElse(Filter.INCLUDE);
  }

  private Optional<Rotations> rotations() {
    return parsed(Setting.ROTATIONS, Rotations::parse);
  }

  private NestOptions engineOptions() {
    NestOptions.Builder options = NestOptions.builder();
    apply(Setting.ALGORITHM, text -> options.algorithm(Algorithm.ofLabel(text)));
    apply(Setting.MERGE_THRESHOLD, text -> options.mergeThreshold(number(text)));
    apply(Setting.THREADS, text -> options.threads((int) Math.min(whole(text), Integer.MAX_VALUE)));
    apply(Setting.SEED, Settings::whole);
    return options.build();
  }

  /**
   * Starts the request to nest these sources.
   *
   * @param ownBin the bin that a job file among them brings
   */
  public NestRequest.Builder request(List<PartSource> sources, Optional<BinSize> ownBin) {
    BinSize size =
        bin()
            .or(() -> ownBin)
            .orElseThrow(
                () ->
                    new SettingException(
                        Setting.BIN,
                        "there is no bin to nest into; give its size, such as 2440x1220"));
    NestRequest.Builder request =
        NestRequest.builder(size.bin()).selection(selection()).options(engineOptions());
    sources.forEach(request::addSource);
    size.unit().ifPresent(request::binUnit);
    rotations().ifPresent(request::rotations);
    return request;
  }

  private <T> Optional<T> parsed(Setting setting, Function<String, T> parser) {
    try {
      return Optional.ofNullable(texts.get(setting)).map(parser);
    } catch (IllegalArgumentException e) {
      throw new SettingException(setting, String.valueOf(e.getMessage()));
    }
  }

  private void apply(Setting setting, Function<String, ?> setter) {
    parsed(setting, setter);
  }

  private static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a number", e);
    }
  }

  private static long whole(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a whole number", e);
    }
  }

  private static Filter filter(String text) {
    try {
      return ECQL.toFilter(text);
    } catch (CQLException e) {
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new IllegalArgumentException("'" + text + "' is not CQL: " + cause, e);
    }
  }
}
