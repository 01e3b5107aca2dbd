package org.geonest.core.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.geonest.core.fill.Backlog;
import org.geonest.core.fill.BinFiller;
import org.geonest.core.fill.HoleFiller;
import org.geonest.core.merge.PieceMerger;
import org.geonest.core.model.Algorithm;
import org.geonest.core.model.Job;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Progress;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.piece.Sheet;
import org.geonest.core.place.Compactor;
import org.geonest.core.place.Strategy;
import org.geonest.core.work.Workers;

/** Takes a job's pieces through the stages: into holes, merged, and onto the stock. */
public final class Planner {
  private static final int MOST_KINDS = 100;
  private static final int MOST_COPIES_TO_FILL = 1_000_000;

  /** Of many bins, only the largest few are asked whether a piece is too large for all. */
  private static final int MOST_BINS_ASKED = 32;

  private final PreparedJob prepared;
  private final Job job;
  private final NestOptions options;
  private final Progress progress;
  private final Workers workers;
  private final Tally tally;
  private final List<Supply> supplies;

  /** The sheets that decide whether a piece is too large. */
  private final List<Sheet> roomiest;

  public Planner(PreparedJob prepared, NestOptions options, Workers workers, Progress progress) {
    this.prepared = prepared;
    this.options = options;
    this.progress = progress;
    this.workers = workers;
    job = prepared.job();
    tally = new Tally(progress, prepared.pieces().stream().mapToInt(Piece::count).sum());
    supplies = Supply.allOf(prepared, workers);
    roomiest =
        job.rollWidth().isPresent()
            ? List.of(endlessRoll())
            : supplies.stream().map(Supply::sheet).toList();
  }

  private Sheet endlessRoll() {
    double longest =
        prepared.pieces().stream()
            .mapToDouble(piece -> piece.outline().width() + piece.outline().height())
            .max()
            .orElse(1);
    return RollSearch.sheetOf(job.rollWidth().orElseThrow(), 16 * longest, prepared.clearance());
  }

  private boolean fitsABin(Piece piece) {
    return roomiest.stream().anyMatch(sheet -> sheet.holds(piece));
  }

  /** Returns the filled bins. */
  public List<Load> plan() {
    List<Piece> singles = prepared.pieces().stream().filter(this::fitsABin).toList();
    List<Load> loads =
        improved(job.fillsBins() ? new Plan(fillEveryBin(singles), 0) : placeAll(singles)).loads();
    tally.finish(loads);
    return loads;
  }

  private Plan placeAll(List<Piece> singles) {
    List<Piece> unmerged = HoleFiller.fill(singles, prepared.clearance(), this::fitsABin, workers);
    List<Piece> merged = merge(unmerged);
    Plan plan = place(List.of(), merged);
    // The merge knows nothing of prices, scarce stock or awkward shapes, so there it is put to the
    // test.
    boolean plain =
        supplies.size() == 1 && supplies.get(0).sheet().shore().isEmpty() && plan.leftOver() == 0;
    if (!plain && copiesIn(merged) < copiesIn(unmerged) && !workers.isHurried()) {
      Plan other = place(List.of(), unmerged);
      plan = other.isBetterThan(plan) ? other : plan;
    }
    plan = withLastCompacted(plan);
    return options.algorithm() == Algorithm.AUTO ? withExactFits(plan, unmerged, merged) : plan;
  }

  private Plan withExactFits(Plan plan, List<Piece> unmerged, List<Piece> merged) {
    Optional<Supply> cheapest =
        supplies.stream()
            .filter(supply -> supply.stock() > 0 && supply.sheet().shore().isEmpty())
            .min(Comparator.comparingDouble(Supply::rate));
    if (cheapest.isEmpty() || plan.loads().stream().allMatch(Load::isFull) || workers.isHurried()) {
      return plan;
    }
    ExactFits.Found found =
        new ExactFits(prepared, cheapest.get(), options.seed(), workers).among(unmerged, merged);
    if (found.loads().size() <= plan.loads().stream().filter(Load::isFull).count()) {
      return plan;
    }
    Plan exact = withLastCompacted(place(found.loads(), merge(found.rest())));
    return plan.usesLessThan(exact) ? plan : exact;
  }

  /** Unless it is given time, a filled area keeps its straight rows. */
  private Plan improved(Plan plan) {
    Improvement improvement =
        new Improvement(prepared, plan, this::fitTestOf, options, workers, progress);
    boolean unasked = options.algorithm() == Algorithm.AUTO && !job.fillsBins();
    return workers
        .deadline()
        .map(improvement::until)
        .orElseGet(() -> unasked ? improvement.withFixedWork() : plan);
  }

  private static long copiesIn(List<Piece> pieces) {
    return pieces.stream().mapToLong(Piece::count).sum();
  }

  private List<Piece> merge(List<Piece> pieces) {
    return options.algorithm() == Algorithm.DJD || options.algorithm() == Algorithm.ICAD_ONLY
        ? pieces
        : PieceMerger.merge(
            pieces,
            this::fitsABin,
            prepared.clearance().tolerance(),
            options.mergeThreshold(),
            workers);
  }

  private Strategy strategy() {
    return options.algorithm() == Algorithm.DJD || options.algorithm() == Algorithm.MERGE_ONLY
        ? Strategy.CAD
        : Strategy.ICAD;
  }

  private BinFiller fillerOf(List<Piece> pieces) {
    Backlog backlog = new Backlog(pieces);
    return new BinFiller(backlog, strategy(), MOST_KINDS, workers, tally.following(backlog));
  }

  /** Returns a plan of the earlier loads, and of new ones for these pieces. */
  private Plan place(List<Load> earlier, List<Piece> pieces) {
    BinFiller filler = fillerOf(pieces);
    if (job.rollWidth().isPresent()) {
      return new RollSearch(job.rollWidth().getAsDouble(), prepared.clearance(), filler, workers)
          .run();
    }
    Plan plan = new StockSearch(supplies, earlier, filler, workers).run().after(earlier);
    List<Piece> rest = filler.backlog().rest();
    return rest.stream().allMatch(piece -> piece.members().size() == 1)
        ? plan
        : topUp(plan.loads(), prepared.takenApart(rest));
  }

  /** Parts that found no place together may find one each. */
  private Plan topUp(List<Load> loads, List<Piece> singles) {
    BinFiller filler = fillerOf(singles);
    List<Load> fuller = new ArrayList<>();
    loads.forEach(load -> fuller.add(load.with(filler.fill(load.sheet(), load.spots(), 0))));
    return new StockSearch(supplies, fuller, filler, workers).run().after(fuller);
  }

  private Plan withLastCompacted(Plan plan) {
    List<Load> loads = new ArrayList<>(plan.loads());
    if (loads.isEmpty() || plan.leftOver() > 0 || job.rollWidth().isPresent()) {
      return plan;
    }
    Load last =
        supplies.size() == 1
            ? loads.get(loads.size() - 1)
            : loads.stream()
                .reduce((a, b) -> a.fill() < b.fill() - Plan.ROUNDING ? a : b)
                .orElseThrow();
    loads.remove(loads.lastIndexOf(last));
    loads.add(last.isFull() ? last : last.with(Compactor.compact(last.sheet(), last.spots())));
    return new Plan(loads, 0);
  }

  /** The single parts go along with the merged ones, to fill the gaps that those leave. */
  private List<Load> fillEveryBin(List<Piece> singles) {
    double room =
        supplies.stream()
            .mapToDouble(supply -> supply.sheet().area() * supply.bin().stock().orElse(1))
            .sum();
    if (singles.stream().anyMatch(piece -> room / piece.area() > MOST_COPIES_TO_FILL)) {
      throw new IllegalArgumentException(
          "filling the bins would take over a million copies, which suggests a unit mistake");
    }
    List<Piece> pieces =
        new ArrayList<>(merge(singles.stream().map(piece -> piece.withCount(2)).toList()));
    pieces.removeIf(piece -> piece.members().size() == 1);
    pieces.addAll(singles);
    Backlog endless =
        new Backlog(
            pieces.stream().map(piece -> piece.withCount(2 * MOST_COPIES_TO_FILL)).toList());
    AreaSearch search =
        new AreaSearch(new BinFiller(endless, strategy(), MOST_KINDS, workers, () -> {}), workers);
    List<Load> loads = new ArrayList<>();
    for (int i = 0; i < supplies.size(); i++) {
      loads.addAll(search.fill(supplies.get(i)));
      tally.report((i + 1.0) / supplies.size());
    }
    loads.sort(Comparator.comparingInt(load -> load.bin().id()));
    return loads;
  }

  /** Returns a test of whether an empty sheet takes this piece. */
  private Predicate<Sheet> fitTestOf(Piece piece) {
    BinFiller filler = fillerOf(List.of(piece));
    return sheet -> filler.fits(filler.backlog().kind(0), sheet);
  }

  /** Returns why a single part was left over, in words for the user. */
  public String whyUnplaced(Piece piece) {
    if (roomiest.stream()
        .filter(sheet -> sheet.holds(piece))
        .limit(MOST_BINS_ASKED)
        .anyMatch(fitTestOf(piece))) {
      return job.fillsBins() ? "larger parts filled the bins" : "the stock of bins ran out";
    }
    String stock = job.bins().size() > 1 ? "any bin" : "the bin";
    return "it does not fit "
        + (job.rollWidth().isPresent() ? "the roll" : stock)
        + " in any allowed rotation";
  }
}
