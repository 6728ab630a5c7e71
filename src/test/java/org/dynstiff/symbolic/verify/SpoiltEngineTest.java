package org.dynstiff.symbolic.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.Run;
import org.dynstiff.api.Dynstiff;
import org.dynstiff.element.Element;
import org.dynstiff.input.InputException;
import org.dynstiff.symbolic.Derivation;
import org.dynstiff.symbolic.Engine;
import org.dynstiff.theory.TheoryFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With either engine giving another element's terms, nothing is proved and no number is given. */
class SpoiltEngineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"symja, 1", "series, 1", "symja, 3", "series, 3"})
  void aSpoiltEngineIsNoticed(String engine, int m) throws Exception {
    // Derivations are shared by element, so each case has a theory of its own.
    String name = engine + m;
    Path file =
        Files.writeString(
            folder.resolve(name + ".yaml"),
            "{name: %s, symbols: [E, A, rho], fields: {u: length}, strain: E*A*u'^2/2, kinetic: rho*A*dot(u)^2/2}"
                .formatted(name));
    Element element = Element.tapered(TheoryFile.read(file), new BigFraction(m));
    Derivation used = Derivation.usual(element, 0);
    assertThat(used.engine()).isEqualTo(m == 1 ? Engine.SYMJA : Engine.POLYNOMIAL);
    Derivation other = Derivation.of(Element.tapered(element.theory(), BigFraction.TWO));
    Field field = Derivation.class.getDeclaredField(engine);
    field.setAccessible(true);
    field.set(used, engine.equals("symja") ? other.symja() : other.series());

    String member = " " + file + " --m " + m + " ";
    // The flexibility of A (1 + r x/L)^m, integrated by hand.
    String right = m == 1 ? "E*A*r/(L*log(1+r))" : "2*E*A*(1+r)^2/(L*(2+r))";
    assertThat(Run.line("check bar --m " + m + " K[1,1] " + right).out()).startsWith("proved");
    for (String printed : List.of(right, "E*A*(1+r)/L")) {
      assertThat(Run.line("check" + member + "K[1,1] " + printed).out())
          .startsWith("undecided")
          .contains("Symja and the polynomial engine differ");
    }
    Run table = Run.line("table" + member + "K[1,1]");
    assertThat(table.status()).isOne();
    assertThat(table.out().strip()).isEqualTo("K[1,1]");
    assertThat(Run.line("derive" + member + "--order 0").status()).isOne();
    assertThatThrownBy(() -> Dynstiff.element(file).tapered(m).term(0, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("differ");
    java.lang.ref.Reference.reachabilityFence(used);
  }
}
