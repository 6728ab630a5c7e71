package org.dynstiff.program.interpreter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.SourceLanguage;

/** Finds the meaning of what a routine takes from outside, and marks where it had to guess one. */
final class InputNames {
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final ProgramInputs inputs;
  private final SourceLanguage language;
  private final Map<String, String> typed = new HashMap<>();
  private final Map<String, Value> values = new HashMap<>();
  private final Map<String, String> keys = new HashMap<>();

  /** Each name that told a meaning, with the one input that it stands for. */
  private final Map<String, String> taken = new HashMap<>();

  InputNames(ProgramInputs inputs, SourceLanguage language) {
    this.inputs = inputs;
    this.language = language;
    inputs.given().keySet().forEach(name -> typed.put(key(name), name));
  }

  /** One spelling for this->E and E, for p.E and p%E, and for ep[0] and ep(0). */
  private String key(String text) {
    return keys.computeIfAbsent(
        text,
        name ->
            pathOf(name, language)
                .replace("][", ",")
                .replace('[', '(')
                .replace(']', ')')
                .replace('"', '\''));
  }

  static String pathOf(String text, SourceLanguage language) {
    String path = BLANKS.matcher(language.key(text)).replaceAll("");
    for (String sign : language.spelling().members) {
      path = path.replace(sign, ".");
    }
    return path.replace("->", ".").replaceAll("\\bthis\\.", "");
  }

  /** What the user gave for a path, or for the text of a term. */
  Optional<Value> given(String text) {
    String key = key(text);
    String name = typed.get(key);
    if (name != null && !values.containsKey(key)) {
      values.put(key, value(Objects.requireNonNull(inputs.given().get(name))));
    }
    return Optional.ofNullable(name == null ? null : values.get(key));
  }

  private Value value(ProgramInputs.Given given) {
    if (given instanceof ProgramInputs.GivenList list) {
      ListValue items =
          ListValue.of(ListValue.Kind.LIST, list.items().stream().map(this::value).toList());
      if (list.items().stream().anyMatch(ProgramInputs.GivenWord.class::isInstance)) {
        return items;
      }
      try {
        ArrayValue array = ArrayValue.from(items).copy(NumberType.ANY, language);
        array.slots.forEach(slot -> slot.input = true);
        return language.has(LanguageRule.ALL_MATRICES) && array.rank == 1
            ? array.reshaped(1, array.rows, true)
            : array;
      } catch (NotFollowedException ragged) {
        return items;
      }
    } else if (given instanceof ProgramInputs.GivenWord word) {
      return word.text().isEmpty() ? Value.Nothing.NONE : new Value.Word(word.text());
    }
    ScalarValue number = ScalarValue.of(((ProgramInputs.GivenFormula) given).formula());
    return number.isWhole() ? number.typed(NumberType.DOUBTFUL) : number;
  }

  /** What a bare name means: what let says, or else the symbol. */
  Optional<Value> meaning(String name) {
    return given(name).or(() -> symbol(name));
  }

  /**
   * The meaning of an input, or the input itself if it has none. So self.E is E, and so is an
   * unnamed input that was put into a variable E, unless another input is.
   */
  Value resolve(Outside input) {
    Optional<Value> meaning =
        given(input.path).or(() -> Optional.ofNullable(values.get(key(input.path))));
    meaning = meaning.or(() -> input.parameter ? symbol(input.path) : Optional.empty());
    for (String name : meaning.isEmpty() ? input.names : List.<String>of()) {
      Optional<Value> told = meaning(name);
      if (told.isPresent() && taken.computeIfAbsent(name, key -> input.path).equals(input.path)) {
        String subject = input.path.equals(name) ? name + RoutineValue.FROM_OUTSIDE : input.path;
        meaning = told.map(value -> assuming(value, subject + " is " + shown(value, name)));
        values.put(key(input.path), meaning.orElseThrow());
        break;
      }
    }
    return meaning
        .map(
            value ->
                input.spared.isEmpty() || !(value instanceof ScalarValue)
                    ? value
                    : assuming(value, input.spared))
        .orElse(input);
  }

  /** A number by its formula, and anything else by its name under let. */
  static String shown(Value value, String name) {
    return value instanceof ScalarValue number
        ? Formulas.plain(number.formula())
        : "what let gives for " + name;
  }

  static Value assuming(Value value, String clause) {
    if (value instanceof ArrayValue array) {
      array.slots.forEach(slot -> slot.reset(assuming(slot.value(), clause)));
    }
    return value instanceof ScalarValue number ? number.assuming(clause) : value;
  }

  boolean hasLikelyMeaning(String name) {
    return RefusedCodeException.likely(name, inputs.symbols()).isPresent();
  }

  Optional<Value> symbol(String name) {
    List<String> alike =
        inputs.symbols().stream().filter(symbol -> language.key(symbol).equals(name)).toList();
    return alike.size() == 1
        ? Optional.of(ScalarValue.of(Exprs.sym(alike.get(0))))
        : Optional.empty();
  }
}
