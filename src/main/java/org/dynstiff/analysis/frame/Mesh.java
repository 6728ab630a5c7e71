package org.dynstiff.analysis.frame;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dynstiff.element.doubles.CutSeries;
import org.dynstiff.element.doubles.MemberSegment;
import org.dynstiff.numeric.ScatterSum;
import org.dynstiff.numeric.sparse.Sparsity;
import org.jspecify.annotations.Nullable;

/**
 * The assembled system of a division, analysed once for every s. Its state vector holds the free
 * unknowns, then the held ones, and then the amplitudes of the sources. Immutable.
 */
public final class Mesh {
  /** A distinct matrix, which is evaluated once at each s and stored from {@code offset} on. */
  record Kernel(MemberSegment segment, boolean mixed, @Nullable CutSeries series, int offset) {}

  /** A load on an idle direction below this share of the loads around it is rounding. */
  private static final double UNRESISTED = 1e-9;

  /** The nanoseconds that it takes to start on a kernel and to store its matrix. */
  private static final double KERNEL_WORK = 200;

  final MemberDivision division;
  final BlockAssembly blocks;
  final Sparsity sparsity;
  final ScatterSum loads = new ScatterSum();
  final ScatterSum motions = new ScatterSum();
  final int size;

  public Mesh(MemberDivision division) {
    this.division = division;
    blocks = new BlockAssembly(division);
    size = blocks.size();
    Set<Integer> moved = new HashSet<>();
    for (SortedLoads.Direct motion : division.loading.motions) {
      int unknown = motion.port().unknowns()[0];
      moved.add(unknown);
      motions.add(index(unknown), source(motion.amount().source()), 0, motion.amount().value());
    }
    ScatterSum matrix = new ScatterSum();
    for (StiffnessBlock block : blocks.all) {
      ScatterSum entries = block.entries();
      for (int e = 0; e < entries.count(); e++) {
        LocalDisplacement row = block.ports()[entries.row(e)];
        LocalDisplacement column = block.ports()[entries.column(e)];
        int value = block.offset() + entries.value(e);
        row.addProduct(column, matrix, value, entries.factor(e));
        for (int j = 0; j < column.size() && !moved.isEmpty(); j++) {
          if (moved.contains(column.unknowns()[j])) {
            addLoad(
                row, index(column.unknowns()[j]), value, -entries.factor(e) * column.factors()[j]);
          }
        }
      }
      ScatterSum own = block.loads();
      for (int e = 0; e < own.count(); e++) {
        addLoad(block.ports()[own.row(e)], source(own.column(e)), own.value(e), own.factor(e));
      }
    }
    sparsity = new Sparsity(matrix, blocks.groups(), blocks.weights());
    requireResistance();
  }

  private void addLoad(LocalDisplacement port, int column, int value, double factor) {
    for (int i = 0; i < port.size(); i++) {
      if (port.unknowns()[i] >= 0) {
        loads.add(port.unknowns()[i], column, value, factor * port.factors()[i]);
      }
    }
  }

  /** Refuses a load along an idle direction, which would otherwise be dropped. */
  private void requireResistance() {
    FrameTopology structure = division.frame.structure;
    Map<List<Integer>, Double> lost = new LinkedHashMap<>();
    Map<List<Integer>, Double> sizes = new HashMap<>();
    for (StiffnessBlock block : blocks.all) {
      ScatterSum own = block.loads();
      for (int e = 0; e < own.count(); e++) {
        LocalDisplacement port = block.ports()[own.row(e)];
        for (int i = 0; i < port.size() && own.value(e) == 0; i++) {
          int unknown = port.unknowns()[i];
          if (unknown < 0 && structure.unknowns.idle.get(-1 - unknown)) {
            List<Integer> key = List.of(unknown, own.column(e));
            lost.merge(key, own.factor(e) * port.factors()[i], Double::sum);
            sizes.merge(key, Math.abs(own.factor(e)), Double::sum);
          }
        }
      }
    }
    for (Map.Entry<List<Integer>, Double> load : lost.entrySet()) {
      if (Math.abs(load.getValue()) > UNRESISTED * sizes.getOrDefault(load.getKey(), 0.0)) {
        Unknowns.Place place = structure.unknowns.place(load.getKey().get(0));
        throw structure.model.unconnected(
            place.where(),
            "nothing resists the load %s on %s, which is a mechanism, free to move in %s; add a support, a member or a spring"
                .formatted(place.freedom().force(), place.owner(), place.freedom().label()));
      }
    }
  }

  /**
   * The mesh of another division of the same loaded frame, which is this one if nothing differs.
   */
  public Mesh orNew(MemberDivision other) {
    return division.hasPiecesOf(other) ? this : new Mesh(other);
  }

  /** The place of an unknown in the state vector. */
  int index(int unknown) {
    return unknown >= 0 ? unknown : size - 1 - unknown;
  }

  /** The place of a source's amplitude in the state vector. */
  int source(int source) {
    return size + division.frame.structure.unknowns.held() + source;
  }

  /**
   * A measure of the cost of one s, in about nanoseconds, without what the members' length adds.
   */
  public double work() {
    return sparsity.work() + KERNEL_WORK * blocks.kernels.size();
  }
}
