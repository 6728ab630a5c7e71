package org.dynstiff.program.syntax;

import java.util.List;
import org.dynstiff.program.language.NumberType;

/**
 * A function, method or subroutine.
 *
 * @param outputs the variables that hold its results, where the language names them
 * @param returns the type to which a returned number is converted
 */
public record RoutineDefinition(
    TextSpan span,
    List<Instruction.Declaration> parameters,
    List<String> outputs,
    NumberType returns,
    Instruction.Sequence body) {

  /** One whose body is a single expression. */
  static RoutineDefinition giving(
      TextSpan span, List<Instruction.Declaration> parameters, Term value) {
    Instruction only = new Instruction.Jump(value.span(), Instruction.Exit.RETURN, value);
    return new RoutineDefinition(
        span,
        parameters,
        List.of(),
        NumberType.ANY,
        new Instruction.Sequence(value.span(), List.of(only), false));
  }
}
