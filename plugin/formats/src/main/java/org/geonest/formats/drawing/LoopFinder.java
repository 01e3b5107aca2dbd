package org.geonest.formats.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geonest.formats.figure.Trace;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;

/**
 * Finds the closed outlines in a network.
 *
 * <p>Only the outer boundary of each connected figure is an outline, so a bend line from edge to
 * edge never splits a part. What is left inside is searched again, for holes that a bend line ties
 * to the outline. A path is a list of ends: each stroke is travelled from that end to its other.
 */
final class LoopFinder {
  private static final int MOST_PEELS = 8;

  private final Network network;
  private final double flatness;

  /** The ends of the strokes that may still be part of a loop. */
  private final BitSet open = new BitSet();

  private final int[] firstDegrees;
  private final BitSet nodesOnLoops = new BitSet();
  private final BitSet strokesOnLoops = new BitSet();
  private final List<List<Integer>> loops = new ArrayList<>();

  LoopFinder(Network network, double flatness) {
    this.network = network;
    this.flatness = flatness;
    network.ends().forEach(open::set);
    firstDegrees = network.degrees();
    for (int peel = 0; peel < MOST_PEELS && !open.isEmpty(); peel++) {
      dropDangles();
      takeOuterBoundaries(peel > 0);
    }
  }

  List<Loop> loops() {
    List<Loop> found = new ArrayList<>();
    for (List<Integer> path : loops) {
      Trace.Builder trace = new Trace.Builder(flatness);
      path.forEach(end -> trace.follow(network.strokeOf(end).trace(), end % 2 == 0));
      found.add(new Loop(trace.buildClosed(), path.stream().map(network::strokeOf).toList()));
    }
    return found;
  }

  /** Returns the strokes that are on no loop, in connected groups. */
  List<OpenChain> leftovers() {
    BitSet left = new BitSet();
    network.ends().filter(end -> !strokesOnLoops.get(end / 2)).forEach(left::set);
    Map<Integer, List<Integer>> endsAt = endsByNode(left);
    List<OpenChain> chains = new ArrayList<>();
    for (List<Integer> ends : connectedGroups(left, endsAt)) {
      List<Stroke> strokes =
          ends.stream().filter(end -> end % 2 == 0).map(network::strokeOf).toList();
      List<Coordinate> tips =
          ends.stream()
              .filter(
                  end -> around(endsAt, end).size() == 1 && !nodesOnLoops.get(network.nodeOf(end)))
              .map(network::pointOf)
              .toList();
      chains.add(new OpenChain(strokes, tips));
    }
    return chains;
  }

  private Map<Integer, List<Integer>> endsByNode(BitSet ends) {
    Map<Integer, List<Integer>> endsAt = new HashMap<>();
    ends.stream()
        .forEach(
            end ->
                endsAt.computeIfAbsent(network.nodeOf(end), node -> new ArrayList<>(2)).add(end));
    return endsAt;
  }

  private List<Integer> around(Map<Integer, List<Integer>> endsAt, int end) {
    return requireNonNull(endsAt.get(network.nodeOf(end)));
  }

  private List<List<Integer>> connectedGroups(BitSet ends, Map<Integer, List<Integer>> endsAt) {
    List<List<Integer>> groups = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first : ends.stream().toArray()) {
      List<Integer> group = new ArrayList<>();
      Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
      while (!waiting.isEmpty()) {
        int reached = waiting.remove();
        if (!seen.get(network.nodeOf(reached))) {
          seen.set(network.nodeOf(reached));
          group.addAll(around(endsAt, reached));
          around(endsAt, reached).forEach(end -> waiting.add(end ^ 1));
        }
      }
      if (!group.isEmpty()) {
        groups.add(group);
      }
    }
    return groups;
  }

  private void dropDangles() {
    // At a node with one end left, the exclusive-or of its ends is that end.
    int[] degrees = new int[network.endCount()];
    int[] endsXor = new int[network.endCount()];
    open.stream()
        .forEach(
            end -> {
              degrees[network.nodeOf(end)]++;
              endsXor[network.nodeOf(end)] ^= end;
            });
    for (int first = 0; first < degrees.length; first++) {
      for (int node = first; degrees[node] == 1; ) {
        int end = endsXor[node];
        close(end);
        degrees[node] = 0;
        node = network.nodeOf(end ^ 1);
        degrees[node]--;
        endsXor[node] ^= end ^ 1;
      }
    }
  }

  private void close(int end) {
    open.clear(end);
    open.clear(end ^ 1);
  }

  private void takeOuterBoundaries(boolean inner) {
    Map<Integer, List<Integer>> endsAt = endsByNode(open);
    int[] next = new int[network.endCount()];
    for (List<Integer> ends : endsAt.values()) {
      if (ends.size() > 2) {
        ends.sort(
            Comparator.comparingDouble(end -> network.strokeOf(end).trace().heading(end % 2 == 0)));
      }
      for (int i = 0; i < ends.size(); i++) {
        next[ends.get(i) ^ 1] = ends.get((i + 1) % ends.size());
      }
    }
    BitSet walked = new BitSet();
    List<List<Integer>> outlines = new ArrayList<>();
    for (List<Integer> group : connectedGroups(open, endsAt)) {
      List<Integer> outer = outerFace(group, next, walked);
      outer.forEach(this::close);
      outlines.addAll(simpleCycles(outer));
    }
    outlines.removeIf(cycle -> inner && isRingOfBends(cycle));
    for (List<Integer> cycle : outlines) {
      cycle.forEach(end -> nodesOnLoops.set(network.nodeOf(end)));
      cycle.forEach(end -> strokesOnLoops.set(end / 2));
      loops.add(cycle);
    }
  }

  /** Bend lines close a ring where they meet at an outline's corners, or cross each other. */
  private boolean isRingOfBends(List<Integer> cycle) {
    return cycle.stream().map(network::nodeOf).anyMatch(nodesOnLoops::get)
        || cycle.stream().map(network::nodeOf).allMatch(node -> firstDegrees[node] > 2);
  }

  /** Turning right at every node walks each face clockwise, but the outer one counter-clockwise. */
  private List<Integer> outerFace(List<Integer> group, int[] next, BitSet walked) {
    List<Integer> outer = List.of();
    double largest = Double.NEGATIVE_INFINITY;
    for (int first : group) {
      List<Integer> face = new ArrayList<>();
      for (int end = first; !walked.get(end); end = next[end]) {
        walked.set(end);
        face.add(end);
      }
      double area = face.isEmpty() ? Double.NEGATIVE_INFINITY : signedArea(face);
      if (area > largest) {
        largest = area;
        outer = face;
      }
    }
    return outer;
  }

  private double signedArea(List<Integer> path) {
    CoordinateList ring = new CoordinateList();
    path.forEach(end -> ring.add(network.strokeOf(end).trace().points(), true, end % 2 == 0));
    ring.closeRing();
    return -Area.ofRingSigned(ring.toCoordinateArray());
  }

  /** Parts that touch at a corner, or that a line ties together, are walked in one go. */
  private List<List<Integer>> simpleCycles(List<Integer> walk) {
    List<List<Integer>> cycles = new ArrayList<>();
    List<Integer> path = new ArrayList<>();
    Map<Integer, Integer> leftAt = new HashMap<>();
    for (int end : walk) {
      leftAt.put(network.nodeOf(end), path.size());
      path.add(end);
      Integer since = leftAt.get(network.nodeOf(end ^ 1));
      if (since != null) {
        List<Integer> cycle = path.subList(since, path.size());
        cycle.forEach(step -> leftAt.remove(network.nodeOf(step)));
        if (cycle.size() != 2 || cycle.get(0) != (end ^ 1)) {
          cycles.add(List.copyOf(cycle));
        }
        cycle.clear();
      }
    }
    return cycles;
  }
}
