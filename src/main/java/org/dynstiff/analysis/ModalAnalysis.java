package org.dynstiff.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.dynstiff.analysis.frame.AxialForces;
import org.dynstiff.analysis.frame.Frame;
import org.dynstiff.analysis.frame.FrameTopology;
import org.dynstiff.analysis.frame.MemberDivision;
import org.dynstiff.analysis.frame.Mesh;
import org.dynstiff.analysis.frame.MeshSolver;
import org.dynstiff.analysis.frame.MovingMass;
import org.dynstiff.analysis.frame.SortedLoads;
import org.dynstiff.analysis.frame.TautBeams;
import org.dynstiff.input.InputException;
import org.dynstiff.model.Model;
import org.dynstiff.numeric.Complex;
import org.jspecify.annotations.Nullable;

/** Undamped natural frequencies, with their shapes and effective masses. */
public final class ModalAnalysis implements EigenvalueSearch.Problem {
  /** Point masses alone have no frequency this far above their fastest. */
  private static final double BEYOND_ALL = 1e6;

  /** Rigid-body shapes are found at a real s this far below the first frequency. */
  private static final double RIGID_SHIFT = 1e-4;

  private final Frame frame;
  private final SortedLoads loading;
  private final double ceiling;
  private final GatheringPoint gathering;
  private final Optional<MovingMass> mass;
  private final boolean followsShapes;
  private final List<String> warnings;

  /** The mesh of the latest band, which often serves the next too. */
  private @Nullable Mesh latest;

  private ModalAnalysis(Frame frame, Modes.Request request) {
    this.frame = frame;
    warnings = new ArrayList<>(frame.structure().model().warnings());
    followsShapes = request.points() > 0;
    mass = request.masses() == Modes.Masses.NONE ? Optional.empty() : Optional.of(movingMass());
    loading = mass.map(MovingMass::loading).orElseGet(() -> new SortedLoads(frame.structure()));
    gathering = new GatheringPoint(frame::lostRigidity);
    ceiling =
        frame.structure().hasDistributedMass()
            ? Double.POSITIVE_INFINITY
            : BEYOND_ALL * frame.scales().fastest();
  }

  /**
   * The modes from the lowest, rigid-body modes included.
   *
   * @param preload whether the axial forces of the static loads act, besides the given ones
   */
  public static Modes of(Model model, Modes.Request request, boolean preload) {
    FrameTopology structure = new FrameTopology(model, FrameTopology.Regime.UNDAMPED);
    AxialForces forces = AxialForces.given(model);
    if (preload) {
      Frame statics = Frame.checked(new FrameTopology(model, FrameTopology.Regime.STATIC), forces);
      forces = forces.plus(1, StaticAnalysis.axialForces(statics));
    }
    Frame frame = Frame.checked(structure, forces);
    if (!frame.scales().hasMass()) {
      throw new InputException(model.where(), "the model has no mass; give rho, or add masses");
    }
    ModalAnalysis problem = new ModalAnalysis(frame, request);
    boolean limited = Double.isFinite(request.limit());
    if (limited && frame.lostRigidity(request.limit()) >= 1) {
      throw new InputException(
          model.where(),
          "the modes gather without end %s, below the limit that is asked for; lower it, or ask for a number of modes"
              .formatted(problem.gatheringPlace(request.limit())));
    }
    EigenvalueSearch spectrum =
        new EigenvalueSearch(
            problem,
            request,
            problem.gathering.clearBelow(frame.scales().slowest()),
            frame.kinematics().mobility());
    List<Mode> modes = spectrum.modes(() -> problem.nearZero(spectrum.lowerBound()));
    List<String> warnings = problem.warnings;
    warnings.addAll(TautBeams.warnings(frame));

    if (!limited && modes.size() < request.count()) {
      warnings.add(
          structure.hasDistributedMass()
              ? "only %d modes can be told apart before they gather %s"
                  .formatted(modes.size(), problem.gatheringPlace(spectrum.lowerBound()))
              : "the model has only " + modes.size() + " modes, as its members have no mass");
    } else if (limited && modes.size() == Modes.MOST_MODES) {
      warnings.add("the list stops at the limit of " + Modes.MOST_MODES + " modes");
    }
    return new Modes(modes, problem.mass.map(MovingMass::totals).orElse(Map.of()), warnings);
  }

  private MovingMass movingMass() {
    try {
      return MovingMass.of(frame.structure());
    } catch (InputException weightless) {
      warnings.add(weightless.getMessage() + ". So the modes have no effective masses");
      return MovingMass.none(frame.structure());
    }
  }

  @Override
  public Optional<MovingMass> mass() {
    return mass;
  }

  private String gatheringPlace(double near) {
    double omega = gathering.clearBelow(near);
    while (gathering.above(omega) > omega) {
      omega = gathering.above(omega);
    }
    return String.format(Locale.ROOT, "at omega = %.5g (%.5g hertz)", omega, omega / (2 * Math.PI));
  }

  private Mesh counting(double top) {
    MemberDivision division = MemberDivision.forCounting(frame, loading, top);
    latest = latest == null ? new Mesh(division) : latest.orNew(division);
    return latest;
  }

  private Mesh drawing(double top) {
    return new Mesh(MemberDivision.upTo(frame, loading, List.of(), new Complex(0, top)));
  }

  private MeshSolver nearZero(double belowFirst) {
    MeshSolver solver =
        new MeshSolver(followsShapes ? drawing(belowFirst) : counting(belowFirst), true);
    solver.factorise(Complex.real(RIGID_SHIFT * belowFirst));
    return solver;
  }

  @Override
  public Supplier<DoubleFunction<MeshSolver>> band(double top) {
    return solvers(counting(top));
  }

  @Override
  public Supplier<DoubleFunction<MeshSolver>> shapes(double top) {
    return solvers(drawing(top));
  }

  private static Supplier<DoubleFunction<MeshSolver>> solvers(Mesh mesh) {
    return () -> {
      MeshSolver solver = new MeshSolver(mesh, true);
      return omega -> {
        solver.factorise(new Complex(0, omega));
        return solver;
      };
    };
  }

  @Override
  public double above(double top) {
    return Math.min(gathering.above(top), ceiling);
  }
}
