package org.geonest.formats.list;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geonest.formats.io.FormatException;
import org.geonest.layers.MapUnit;

/** The row that says which column holds what. */
final class Header {
  /** Titles and notes may stand above it. */
  private static final int MOST_ROWS_ABOVE = 50;

  private static final Pattern BRACKETS =
      Pattern.compile("(.*?)\\s*[(\\[]\\s*(?:(?i:in|en) (?=\\S))?(.*?)\\s*[)\\]]\\W*");
  private static final Pattern LAST_WORD =
      Pattern.compile("(.*?)(?:[\\s_,/-]+(?:(?i:in|en)[\\s_])?|(?=\"))([^\\s_,/-]+?)\\.?");

  final Table.Row row;

  /** The number of its own row, or of a row of units below that. */
  int lastRow;

  private final Map<Column, Integer> places = new EnumMap<>(Column.class);
  private final Map<Integer, Title> titles = new HashMap<>();

  /** Two columns that fit a meaning equally well. */
  private final List<List<Integer>> twins = new ArrayList<>();

  /** The words of a title, and what follows them in brackets or as a unit. */
  private record Title(String words, String note) {
    static Title of(String text) {
      Matcher brackets = BRACKETS.matcher(text);
      if (brackets.matches()) {
        return new Title(Column.plain(brackets.group(1)), brackets.group(2));
      }
      Matcher last = LAST_WORD.matcher(text);
      return last.matches() && Measures.unitNamed(last.group(2)).isPresent()
          ? new Title(Column.plain(last.group(1)), last.group(2))
          : new Title(Column.plain(text), "");
    }
  }

  private Header(Table.Row row) {
    this.row = row;
    lastRow = row.number();
    for (int i = 0; i < row.cells().size(); i++) {
      titles.put(i, Title.of(row.cell(i).text().length() < 100 ? row.cell(i).text() : ""));
    }
    Stream.of(Column.values()).forEach(this::find);
    // In French, "nombre" counts; in Spanish it names.
    titles.forEach(
        (place, title) -> {
          if (title.words.equals("nombre")
              && !has(Column.QUANTITY)
              && titles.values().stream()
                  .anyMatch(other -> other.words.matches("longueur.*|largeur.*|fichier"))) {
            places.put(Column.QUANTITY, place);
            places.remove(Column.NAME, place);
          }
        });
    settleSides();
  }

  private void find(Column column) {
    int best = Integer.MAX_VALUE;
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < titles.size(); i++) {
      int rank = column.rankOf(requireNonNull(titles.get(i)).words).orElse(Integer.MAX_VALUE);
      if (rank < best) {
        found.clear();
        best = rank;
      }
      if (rank == best && rank < Integer.MAX_VALUE) {
        found.add(i);
      }
    }
    found.stream().findFirst().ifPresent(place -> places.put(column, place));
    if (found.size() > 1 && column != Column.NAME) {
      twins.add(found);
    }
  }

  /**
   * The first two of length, width, height and depth are the rectangle. A height beside those is
   * its thickness.
   */
  private void settleSides() {
    List<Integer> sides =
        Stream.of(Column.LENGTH, Column.WIDTH, Column.HEIGHT, Column.DEPTH)
            .map(places::remove)
            .filter(Objects::nonNull)
            .toList();
    List<Column> meanings = List.of(Column.LENGTH, Column.WIDTH, Column.THICKNESS);
    for (int i = 0; i < Math.min(sides.size(), meanings.size()); i++) {
      places.putIfAbsent(meanings.get(i), sides.get(i));
    }
  }

  private static Stream<Header> candidatesIn(Table table) {
    return table.rows().stream().limit(MOST_ROWS_ABOVE).map(Header::new);
  }

  /** Returns how many columns the likeliest row names. */
  static int known(Table table) {
    return candidatesIn(table).mapToInt(header -> header.places.size()).max().orElse(0);
  }

  static Optional<Header> of(Table table) throws FormatException {
    Optional<Header> found =
        candidatesIn(table)
            .filter(header -> header.has(Column.WIDTH) || header.has(Column.FILE))
            .reduce((a, b) -> b.places.size() > a.places.size() ? b : a);
    if (found.isPresent() && !found.get().twins.isEmpty()) {
      List<Integer> twins = found.get().twins.get(0);
      throw new FormatException(
          table.file(),
          table.placeOf(found.get().row),
          "the columns "
              + found.get().nameOf(twins.get(0))
              + " and "
              + found.get().nameOf(twins.get(1))
              + " mean the same; rename or remove one");
    }
    found.ifPresent(
        header ->
            table.rows().stream()
                .filter(row -> row.number() > header.lastRow)
                .findFirst()
                .ifPresent(header::takeUnits));
    return found;
  }

  private void takeUnits(Table.Row below) {
    if (Measures.unitNamed(below.cell(placeOf(Column.WIDTH)).text()).isPresent()
        && below.cells().stream().noneMatch(cell -> cell.text().matches(".*\\d.*"))) {
      titles.replaceAll((place, title) -> new Title(title.words, below.cell(place).text()));
      lastRow = below.number();
    }
  }

  boolean has(Column column) {
    return places.containsKey(column);
  }

  /** Returns the column's index, or -1. */
  int placeOf(Column column) {
    return places.getOrDefault(column, -1);
  }

  /** Returns the unit that a column's title names. */
  Optional<MapUnit> unitOf(Column column) {
    return Optional.ofNullable(titles.get(placeOf(column)))
        .flatMap(title -> Measures.unitNamed(title.note));
  }

  /** Returns the indexes of the columns that have a title and no meaning to us. */
  IntStream others() {
    return IntStream.range(0, row.cells().size())
        .filter(i -> !row.cell(i).isEmpty() && !places.containsValue(i));
  }

  String nameOf(int place) {
    return Table.letterOf(place)
        + (row.cell(place).isEmpty() ? "" : " (" + row.cell(place).text() + ")");
  }
}
