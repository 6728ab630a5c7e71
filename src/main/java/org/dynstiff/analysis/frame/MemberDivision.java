package org.dynstiff.analysis.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.dynstiff.element.doubles.DistributedTerm;
import org.dynstiff.element.doubles.MemberBehaviour;
import org.dynstiff.element.doubles.MemberSegment;
import org.dynstiff.element.doubles.SegmentEvaluator;
import org.dynstiff.model.Freedom;
import org.dynstiff.model.OutputProbe;
import org.dynstiff.numeric.Complex;

/**
 * The pieces into which each part is cut: at joints, at point loads, at outputs, and wherever an
 * analysis needs pieces without poles. Every piece is exact, so no cut changes a result.
 */
public final class MemberDivision {
  /** More pieces than this would not fit in a modest heap. */
  private static final int MOST_PIECES = 400_000;

  /** Below this bound a cantilever has no resonance, so its flexibility is positive definite. */
  private static final double CANTILEVER = 0.6;

  /** Cuts nearer than this share of a member's length are one. */
  private static final double SAME_CUT = 1e-13;

  /**
   * An interval of a part.
   *
   * @param diagonal the diagonal of its static stiffness
   * @param stiff whether it is assembled by its flexibility
   */
  record Piece(
      MemberSpan span,
      MemberSegment segment,
      double from,
      double to,
      double[] diagonal,
      boolean stiff) {}

  /**
   * How to divide.
   *
   * @param s where pieces are judged
   * @param poleFree whether pieces must be short, and so have no pole, up to |s|
   * @param contrast the spread of stiffness beyond which a piece counts as stiff
   * @param split the number of equal pieces in a span to start from
   * @param terms where the series of each piece is cut; 0 for the exact matrix
   */
  public record Plan(Complex s, boolean poleFree, double contrast, int split, int terms) {}

  final Frame frame;
  final SortedLoads loading;
  final Plan plan;
  final List<List<Piece>> pieces = new ArrayList<>();
  private int count;

  /** Whether taut beams stay in long pieces. */
  private boolean longCables;

  private MemberDivision(Frame frame, SortedLoads loading, Plan plan) {
    this.frame = frame;
    this.loading = loading;
    this.plan = plan;
  }

  /** Pieces without a pole at s or nearer to the origin. */
  public static MemberDivision upTo(
      Frame frame, SortedLoads loading, List<OutputProbe> probes, Complex s) {
    return of(frame, loading, probes, new Plan(s, true, Frame.EXACT, 1, 0));
  }

  /**
   * The same for counting frequencies, where taut beams stay in long pieces to keep their digits.
   * No {@link SolutionField} can follow a solution into those.
   */
  public static MemberDivision forCounting(Frame frame, SortedLoads loading, double omega) {
    MemberDivision division =
        new MemberDivision(
            frame, loading, new Plan(new Complex(0, omega), true, Frame.EXACT, 1, 0));
    division.longCables = true;
    return division.divideAll(List.of());
  }

  public static MemberDivision of(
      Frame frame, SortedLoads loading, List<OutputProbe> probes, Plan plan) {
    return new MemberDivision(frame, loading, plan).divideAll(probes);
  }

  private MemberDivision divideAll(List<OutputProbe> probes) {
    FrameTopology structure = frame.structure;
    Map<Integer, List<Double>> stations = new HashMap<>();
    for (OutputProbe probe : probes) {
      if (probe instanceof OutputProbe.Inside inside) {
        for (Freedom freedom : inside.weights().keySet()) {
          int part = structure.part(inside.member(), freedom);
          stations.computeIfAbsent(part, key -> new ArrayList<>()).add(inside.at());
        }
      }
    }
    for (int p = 0; p < structure.parts.size(); p++) {
      pieces.add(new ArrayList<>());
      if (structure.parts.get(p).behaviour() != null) {
        divide(p, stations.getOrDefault(p, List.of()));
      }
    }
    return this;
  }

  private void divide(int p, List<Double> stations) {
    MemberPart part = frame.structure.parts.get(p);
    NavigableSet<Double> cuts = new TreeSet<>(stations);
    for (SortedLoads.Concentrated load : loading.concentrated.get(p)) {
      cuts.add(load.at());
    }
    MemberBehaviour behaviour = part.loaded(frame.forces);
    List<DistributedTerm> forcings = loading.forcings(p);
    for (MemberSpan span : frame.structure.spans.get(p)) {
      for (int i = 1; i < plan.split && !span.rigid(); i++) {
        cuts.add(span.from() + span.share() * i / plan.split);
      }
      cuts.add(span.to());
      double from = span.from();
      for (double cut : cuts.subSet(span.from(), false, span.to(), true)) {
        if (cut == span.to() || (cut - from > SAME_CUT && span.to() - cut > SAME_CUT)) {
          add(
              p,
              span,
              frame.segments.of(span.behaviour(behaviour), forcings, from, cut),
              from,
              cut);
          from = cut;
        }
      }
    }
  }

  private void add(int p, MemberSpan span, MemberSegment segment, double from, double to) {
    MemberPart part = frame.structure.parts.get(p);
    double bound = frame.segments.evaluator(segment).bound(segment, plan.s);
    // Every piece of a rigid end must be short enough to enter by its flexibility.
    boolean tooLong =
        span.rigid()
            ? frame
                    .segments
                    .evaluator(segment)
                    .bound(segment, plan.poleFree ? plan.s : Complex.ZERO)
                > CANTILEVER
            : plan.poleFree
                && bound > SegmentEvaluator.SHORT
                && !(longCables
                    && TautBeams.isPoleFree(frame, part, segment, to - from, plan.s.abs()));
    if (tooLong) {
      double middle = from + (to - from) / 2;
      MemberSegment.Halves halves = segment.halves(true);
      add(p, span, halves.left(), from, middle);
      add(p, span, halves.right(), middle, to);
      return;
    }
    if (++count > MOST_PIECES) {
      throw part.member()
          .fault(
              "the model is past the limit of %d pieces; ask for a lower frequency, less tension or a coarser split"
                  .formatted(MOST_PIECES));
    }
    double[] diagonal = frame.segments.diagonal(segment);
    boolean stiff = span.rigid();
    for (int i = 0; i < diagonal.length && bound <= CANTILEVER; i++) {
      stiff |= isStiff(diagonal[i], part.freedoms().get(i % part.size()));
    }
    pieces.get(p).add(new Piece(span, segment, from, to, diagonal, stiff));
  }

  /** The stiffness of the softest motion, in the units of a freedom. */
  double floor(Freedom freedom) {
    double lever = freedom.lever(frame.structure.length);
    return frame.floor() * (lever * lever);
  }

  boolean isStiff(double stiffness, Freedom freedom) {
    return plan.terms == 0 && stiffness > plan.contrast * floor(freedom);
  }

  /** The same pieces under other axial forces, which must be no nearer to buckling them. */
  public MemberDivision with(AxialForces forces) {
    MemberDivision division = new MemberDivision(frame.with(forces), loading, plan);
    for (int p = 0; p < pieces.size(); p++) {
      List<Piece> changed = new ArrayList<>();
      MemberPart part = frame.structure.parts.get(p);
      MemberBehaviour behaviour = part.behaviour() == null ? null : part.loaded(forces);
      for (Piece piece : pieces.get(p)) {
        MemberSegment segment =
            behaviour == null || behaviour == part.behaviour()
                ? piece.segment
                : division.frame.segments.of(
                    piece.span.behaviour(behaviour), loading.forcings(p), piece.from, piece.to);
        changed.add(
            new Piece(piece.span, segment, piece.from, piece.to, piece.diagonal, piece.stiff));
      }
      division.pieces.add(changed);
    }
    return division;
  }

  /** Whether another division of the same loaded frame has the very same pieces. */
  public boolean hasPiecesOf(MemberDivision other) {
    boolean same = count == other.count;
    for (int p = 0; p < pieces.size() && same; p++) {
      List<Piece> own = pieces.get(p);
      List<Piece> theirs = other.pieces.get(p);
      same = own.size() == theirs.size();
      for (int i = 0; i < own.size() && same; i++) {
        same = own.get(i).to == theirs.get(i).to && own.get(i).stiff == theirs.get(i).stiff;
      }
    }
    return same;
  }

  /** The first piece of a part that ends after t, or its last piece. */
  int pieceAt(int part, double t) {
    List<Piece> own = pieces.get(part);
    int low = 0;
    for (int high = own.size() - 1; low < high; ) {
      int middle = (low + high) / 2;
      if (own.get(middle).to > t + 2 * SAME_CUT) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Whether a station is at end b, and not at the start of a piece. */
  static boolean isAtEnd(double t) {
    return t >= 1 - 2 * SAME_CUT;
  }
}
