package org.dynstiff.symbolic.layout;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.dynstiff.element.layout.FrameKind;
import org.dynstiff.element.layout.PartDefinition;
import org.dynstiff.element.layout.PlacedPart;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.symbolic.TermIndex;

/** The formulas of a program's element, in its own rows and symbols. Rows count from 0. */
public final class ProgramFormulas {
  private static final Map<PartDefinition, SoftReference<PartFormulas>> RECENT =
      new ConcurrentHashMap<>();

  private final ProgramElement element;

  private final IntFunction<PartFormulas> sources;

  public ProgramFormulas(ProgramElement element) {
    this(element, part -> of(element.parts().get(part).definition()));
  }

  /** From other formulas for each part, by its place. */
  ProgramFormulas(ProgramElement element, IntFunction<PartFormulas> sources) {
    this.element = element;
    this.sources = sources;
  }

  static PartFormulas of(PartDefinition part) {
    RECENT.values().removeIf(reference -> reference.get() == null);
    SoftReference<PartFormulas> known = RECENT.get(part);
    PartFormulas formulas = known == null ? null : known.get();
    if (formulas == null) {
      formulas =
          ReleasedPart.of(
              part.shapes().isExact() ? new ExactPart(part.exact()) : new RitzPart(part),
              part,
              () -> new PartAlgebra(part));
      RECENT.put(part, new SoftReference<>(formulas));
    }
    return formulas;
  }

  /** An entry of a term of the series. A part adds nothing to a power of a symbol that it lacks. */
  public Expr term(TermIndex index, int row, int column) {
    ProgramElement.Row i = element.rows().get(row);
    ProgramElement.Row j = element.rows().get(column);
    PartDefinition part = element.parts().get(i.part()).definition();
    List<Integer> powers = new ArrayList<>(List.of(index.j()));
    part.theory().expandIn().forEach(symbol -> powers.add(index.power(symbol)));
    TermIndex own = TermIndex.of(part.theory(), powers);
    return i.part() != j.part() || own.order() != index.order()
        ? Exprs.ZERO
        : placed(i, j.sign(), formulas -> formulas.term(own, i.index(), j.index()));
  }

  /** An equivalent nodal load of the unit load in the row's own direction. */
  public Expr staticLoad(NodalLoad.Kind kind, int row) {
    return loaded(
        kind, row, (formulas, load) -> formulas.staticLoad(load, element.rows().get(row).index()));
  }

  /** The same for any load on the chosen theory, in that theory's own rows. */
  public Expr ownLoad(NodalLoad load, int row) {
    return sources.apply(0).staticLoad(load, row);
  }

  /** An entry of S, given the exact values of each part by its place. */
  public Expr stiffness(IntFunction<DynamicValues> parts, int row, int column) {
    ProgramElement.Row i = element.rows().get(row);
    ProgramElement.Row j = element.rows().get(column);
    return i.part() != j.part()
        ? Exprs.ZERO
        : placed(
            i,
            j.sign(),
            formulas -> formulas.stiffness(parts.apply(i.part()), i.index(), j.index()));
  }

  /** As {@link #staticLoad}, but at s and N. */
  public Expr load(IntFunction<DynamicValues> parts, NodalLoad.Kind kind, int row) {
    ProgramElement.Row i = element.rows().get(row);
    return loaded(
        kind, row, (formulas, load) -> formulas.load(parts.apply(i.part()), load, i.index()));
  }

  /** Outside a frame a load acts along the theory's first freedom, in the theory's own sense. */
  private Expr loaded(
      NodalLoad.Kind kind, int row, BiFunction<PartFormulas, NodalLoad, Expr> pick) {
    ProgramElement.Row i = element.rows().get(row);
    PlacedPart part = element.parts().get(i.part());
    boolean framed = element.choices().frame() != FrameKind.NONE;
    NodalLoad load = new NodalLoad(kind, framed ? part.loadedFreedom(i.index()) : 0);
    return placed(
        i,
        framed ? part.local().get(load.freedom()).sign() : 1,
        formulas -> pick.apply(formulas, load));
  }

  private Expr placed(ProgramElement.Row row, int sign, Function<PartFormulas, Expr> pick) {
    PlacedPart part = element.parts().get(row.part());
    Expr formula = part.renamed(pick.apply(sources.apply(row.part())));
    return row.sign() == sign ? formula : Exprs.neg(formula);
  }
}
