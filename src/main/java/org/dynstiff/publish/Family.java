package org.dynstiff.publish;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.input.Numbers;
import org.dynstiff.symbolic.Derivation;
import org.dynstiff.symbolic.SeriesExpansion;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.theory.Theories;

/** An element that has pages of its own, and the stem of their names. */
record Family(String name, Element element) {
  static final int ORDER = 3;

  /** The elements of the audited papers, and Timoshenko's beam. Other theories have no pages. */
  static final List<Family> ALL =
      Stream.concat(
              Stream.of("bar", "shaft", "beam")
                  .flatMap(name -> Stream.of(uniform(name), tapered(name, 1), tapered(name, 2))),
              Stream.of(uniform("timoshenko")))
          .toList();

  static Family uniform(String theory) {
    return new Family(theory + "-uniform", Element.uniform(Theories.named(theory)));
  }

  static Family tapered(String theory, int m) {
    return new Family(
        theory + "-m" + m, Element.tapered(Theories.named(theory), new BigFraction(m)));
  }

  /** The one that {@code derive} runs for this element. */
  Derivation derivation() {
    return Derivation.usual(element, ORDER);
  }

  /** K, M, A1 and A2, and the terms in N through the second order. */
  SeriesExpansion expansion() {
    List<TermIndex> indices =
        TermIndex.upTo(element, ORDER).stream()
            .filter(n -> n.k() == 0 || n.order() < ORDER)
            .toList();
    return derivation().expand(indices, Point.NONE);
  }

  /** The element on a command line. */
  String arguments() {
    return element.theory().name()
        + element.shapeFactor().map(m -> " --m " + Numbers.text(m)).orElse("");
  }
}
