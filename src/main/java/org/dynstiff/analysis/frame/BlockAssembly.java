package org.dynstiff.analysis.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dynstiff.element.doubles.CutSeries;
import org.dynstiff.element.doubles.DistributedTerm;
import org.dynstiff.element.doubles.MemberSegment;
import org.dynstiff.input.InputException;
import org.dynstiff.model.Attachment;
import org.dynstiff.model.Freedom;
import org.dynstiff.model.Joint;
import org.dynstiff.numeric.ScatterSum;
import org.dynstiff.theory.Energy;

/** The blocks of a division, with the unknowns that they add between and inside the pieces. */
final class BlockAssembly {
  /** Pivots may make a stiff piece this much stiffer than the softest motion, and no more. */
  private static final double STIFF_WEIGHT = 1e2;

  final List<StiffnessBlock> all = new ArrayList<>();
  final List<Mesh.Kernel> kernels = new ArrayList<>();

  /** For each part its pieces, or a link for each span. */
  final List<List<StiffnessBlock>> ofPart = new ArrayList<>();

  final Map<Attachment, StiffnessBlock> attached = new IdentityHashMap<>();

  /** The springs and dashpots that go to ground, by {@link #key}. */
  final Map<Integer, List<StiffnessBlock>> grounded = new HashMap<>();

  /** The unknowns that are forces, each of which adds one negative pivot. */
  final BitSet forces = new BitSet();

  /** The unknowns that are potentials, such as voltages, and those that something else acts on. */
  private final BitSet potentials = new BitSet();

  private final BitSet motions = new BitSet();
  private int potentialFluxes;

  int values = StiffnessBlock.POWERS_OF_S;
  private final MemberDivision division;
  private final FrameTopology structure;
  private final Map<MemberSegment, Mesh.Kernel[]> known = new IdentityHashMap<>();
  private final Map<Integer, ScatterSum> layouts = new HashMap<>();
  private int[] groups;
  private double[] weights;
  private int size;

  BlockAssembly(MemberDivision division) {
    this.division = division;
    structure = division.frame.structure;
    size = structure.unknowns.size();
    groups = new int[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      groups[i] = structure.unknowns.groups.get(i);
      weights[i] = division.floor(structure.unknowns.place(i).freedom());
    }
    for (int p = 0; p < structure.parts.size(); p++) {
      ofPart.add(structure.parts.get(p).behaviour() == null ? links(p) : chain(p));
      all.addAll(ofPart.get(p));
      for (SortedLoads.Concentrated load : division.loading.concentrated.get(p)) {
        if (structure.parts.get(p).behaviour() != null) {
          all.add(StiffnessBlock.load(station(p, load.at(), load.freedom()), load.amount()));
        }
      }
    }
    for (Attachment attachment : structure.attachments) {
      all.add(attach(attachment));
    }
    if (potentials.intersects(motions)) {
      throw new InputException(
          structure.model.where(),
          "a potential, such as a voltage, shares a freedom with a displacement, a spring or a mass; give it a freedom of its own under its theory's local");
    }
    for (SortedLoads.Direct load : division.loading.nodal) {
      all.add(StiffnessBlock.load(load.port(), load.amount()));
    }
  }

  /** The negative pivots that are no modes: one for each force, and for each free potential. */
  int inherentNegatives() {
    return forces.cardinality() - potentialFluxes + potentials.cardinality();
  }

  private void note(LocalDisplacement port, boolean potential) {
    Arrays.stream(port.unknowns())
        .filter(unknown -> unknown >= 0)
        .forEach((potential ? potentials : motions)::set);
  }

  /** One of a part's displacements at a cut. */
  LocalDisplacement station(int part, double t, int freedom) {
    LocalDisplacement[] ports = ofPart.get(part).get(division.pieceAt(part, t)).ports();
    return ports[freedom + (MemberDivision.isAtEnd(t) ? structure.parts.get(part).size() : 0)];
  }

  /** Adds one group of unknowns to the ports, from a place on. */
  private void addGroup(LocalDisplacement[] ports, int from, int count) {
    if (size + count > groups.length) {
      groups = Arrays.copyOf(groups, 2 * (size + count));
      weights = Arrays.copyOf(weights, groups.length);
    }
    int group = size == 0 ? 0 : groups[size - 1] + 1;
    for (int i = 0; i < count; i++) {
      groups[size] = group;
      ports[from + i] = LocalDisplacement.of(size++);
    }
  }

  private void weigh(LocalDisplacement port, double weight) {
    for (int i = 0; i < port.size(); i++) {
      if (port.unknowns()[i] >= 0) {
        weights[port.unknowns()[i]] += weight * port.factors()[i] * port.factors()[i];
      }
    }
  }

  private void weighForce(LocalDisplacement force, Freedom freedom) {
    forces.set(force.unknowns()[0]);
    weigh(force, 1 / (STIFF_WEIGHT * division.floor(freedom)));
  }

  private List<StiffnessBlock> links(int p) {
    return structure.spans.get(p).stream()
        .map(span -> StiffnessBlock.link(division, p, span))
        .toList();
  }

  private List<StiffnessBlock> chain(int p) {
    MemberPart part = structure.parts.get(p);
    int n = part.size();
    List<StiffnessBlock> chain = new ArrayList<>();
    List<Boolean> potential =
        part.isChosen()
            ? part.loaded(division.frame.forces).potentials()
            : Collections.nCopies(n, false);
    List<DistributedTerm> forcings = division.loading.forcings(p);
    for (MemberDivision.Piece piece : division.pieces.get(p)) {
      LocalDisplacement[] ports = Arrays.copyOf(piece.span().ends(), (piece.stiff() ? 3 : 2) * n);
      if (piece.from() > piece.span().from()) {
        System.arraycopy(chain.get(chain.size() - 1).ports(), n, ports, 0, n);
      }
      if (piece.to() < piece.span().to()) {
        addGroup(ports, n, n);
      }
      if (piece.stiff()) {
        addGroup(ports, 2 * n, n);
      }
      for (int i = 0; i < ports.length; i++) {
        Freedom freedom = part.freedoms().get(i % n);
        if (i >= 2 * n) {
          weighForce(ports[i], freedom);
          potentialFluxes += potential.get(i % n) ? 1 : 0;
        } else {
          note(ports[i], potential.get(i % n));
          weigh(
              ports[i],
              piece.stiff() ? STIFF_WEIGHT * division.floor(freedom) : piece.diagonal()[i]);
        }
      }
      int columns = ports.length + forcings.size();
      int offset = kernel(piece, ports.length * columns).offset();
      ScatterSum loads = forcings.isEmpty() ? StiffnessBlock.NOTHING : new ScatterSum();
      for (SortedLoads.Spread load : division.loading.spread.get(p)) {
        for (int i = 0; i < ports.length; i++) {
          int value = offset + i * columns + ports.length + forcings.indexOf(load.forcing());
          loads.add(i, load.amount().source(), value, load.amount().value());
        }
      }
      chain.add(new StiffnessBlock(ports, layout(n, ports.length, columns), offset, loads));
    }
    return chain;
  }

  private Mesh.Kernel kernel(MemberDivision.Piece piece, int entries) {
    Mesh.Kernel[] forms = known.computeIfAbsent(piece.segment(), key -> new Mesh.Kernel[2]);
    int form = piece.stiff() ? 1 : 0;
    if (forms[form] == null) {
      int terms = division.plan.terms();
      CutSeries series = terms == 0 || piece.stiff() ? null : new CutSeries(piece.segment(), terms);
      forms[form] = new Mesh.Kernel(piece.segment(), piece.stiff(), series, values);
      kernels.add(forms[form]);
      values += entries;
    }
    return forms[form];
  }

  /** The entries of a piece's matrix that can differ from zero. */
  private ScatterSum layout(int n, int order, int columns) {
    int key = 2 * ((Energy.MOST_FREEDOMS + 1) * columns + n) + (order == 2 * n ? 0 : 1);
    ScatterSum layout = layouts.get(key);
    if (layout == null) {
      layout = new ScatterSum();
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
          boolean atB = i / n == 1 || j / n == 1;
          if (order == 2 * n || !atB || (Math.abs(i - j) == n && Math.max(i, j) >= 2 * n)) {
            layout.add(i, j, Math.min(i, j) * columns + Math.max(i, j), 1);
          }
        }
      }
      layouts.put(key, layout);
    }
    return layout;
  }

  private StiffnessBlock attach(Attachment attachment) {
    LocalDisplacement[] ports = {structure.unknowns.port(attachment)};
    note(ports[0], false);
    ScatterSum entries = new ScatterSum();
    boolean spring = attachment.kind() == Attachment.Kind.SPRING;
    if (spring
        && ports[0].size() > 1
        && division.isStiff(attachment.value(), attachment.freedom())) {
      ports = Arrays.copyOf(ports, 2);
      addGroup(ports, 1, 1);
      weighForce(ports[1], attachment.freedom());
      weigh(ports[0], STIFF_WEIGHT * division.floor(attachment.freedom()));
      entries.add(0, 1, 0, 1);
      entries.add(1, 0, 0, 1);
      entries.add(1, 1, 0, -1 / attachment.value());
    } else {
      entries.add(0, 0, attachment.kind().ordinal(), attachment.value());
      weigh(ports[0], spring ? attachment.value() : 0);
    }
    ScatterSum loads = new ScatterSum();
    for (SortedLoads.Amount amount :
        division.loading.attached.getOrDefault(attachment, List.of())) {
      loads.add(0, amount.source(), 0, amount.value());
    }
    StiffnessBlock block = new StiffnessBlock(ports, entries, 0, loads);
    if (attachment.other() == null && attachment.kind() != Attachment.Kind.MASS) {
      grounded
          .computeIfAbsent(key(attachment.joint(), attachment.freedom()), key -> new ArrayList<>())
          .add(block);
    }
    attached.put(attachment, block);
    return block;
  }

  int key(Joint joint, Freedom freedom) {
    return joint.index() * structure.model.freedoms().size() + freedom.index();
  }

  int size() {
    return size;
  }

  int[] groups() {
    return Arrays.copyOf(groups, size);
  }

  double[] weights() {
    return Arrays.copyOf(weights, size);
  }
}
