package org.dynstiff.program.interpreter;

import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.ParsedSource;
import org.dynstiff.program.syntax.RoutineDefinition;
import org.jspecify.annotations.Nullable;

/**
 * The statements that are to be followed.
 *
 * @param definition the routine that they are the body of, or stand in
 * @param routine the same as it was read
 * @param until the place before which to stop
 */
public record CodePassage(
    ParsedSource parsed,
    Instruction.Sequence statements,
    @Nullable Definition definition,
    @Nullable RoutineDefinition routine,
    int until) {
  /** Whether the statements are a routine's whole body. */
  public boolean isBody() {
    return routine != null && statements == routine.body();
  }
}
