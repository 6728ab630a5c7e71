package org.dynstiff.program.interpreter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dynstiff.input.InputException;
import org.dynstiff.program.Readings;
import org.dynstiff.program.language.Library;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.ParsedSource;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.TextSpan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each language's table may name only what the interpreter can do, whatever it is given. */
class LibraryTablesTest {
  @ParameterizedTest
  @EnumSource(SourceLanguage.class)
  void everyMemberGivesAValueOrARefusal(SourceLanguage language) {
    ParsedSource parsed = ParsedSource.of(new SourceText("f", "", language));
    TextSpan nowhere = new TextSpan(0, 0);
    CodePassage passage = new CodePassage(parsed, parsed.statements(nowhere), null, null, 0);
    List<Supplier<Value>> kinds =
        List.of(
            () -> ScalarValue.of(2),
            () -> ScalarValue.of(0),
            () -> ScalarValue.of(-1),
            () -> ScalarValue.PI,
            () -> ArrayValue.of(2, 2, 2, ScalarValue::of),
            () -> ArrayValue.of(1, 2, 1, ScalarValue::of),
            Variables::emptyMatrix,
            () -> ListValue.of(ListValue.Kind.LIST, List.of()),
            () -> new Value.Word("a"),
            () -> new Unknown(nowhere, "unknown"));
    Random random = new Random(1);
    int given = 0;
    for (Library.Member member : language.library().members()) {
      for (int trial = 0; trial < 40; trial++) {
        Interpreter run =
            new Interpreter(
                passage,
                Readings.inputs(Map.of()),
                new ResultShape("", true, 2, 2),
                new TermValues(),
                new LastingState());
        List<Argument> arguments =
            Stream.generate(
                    () -> Argument.of(nowhere, kinds.get(random.nextInt(kinds.size())).get()))
                .limit(member.isCalled() ? Math.min(member.most(), member.least() + trial % 3) : 1)
                .toList();
        try {
          given +=
              StandardLibrary.call(new LibraryCall(run, nowhere, member, arguments))
                      instanceof Unknown
                  ? 0
                  : 1;
        } catch (NotFollowedException | InputException refused) {
          assertThat(refused.getMessage()).isNotBlank();
        }
      }
    }
    assertThat(given).isGreaterThan(language.library().members().size());
  }
}
