package org.dynstiff.program.interpreter;

import org.dynstiff.program.syntax.TextSpan;

/**
 * What a call is given.
 *
 * @param name empty unless it is given by name
 * @param place where the value was read from, or else the value
 */
record Argument(String name, TextSpan span, Value place, Value value) {
  static Argument of(TextSpan span, Value value) {
    return new Argument("", span, value, value);
  }
}
