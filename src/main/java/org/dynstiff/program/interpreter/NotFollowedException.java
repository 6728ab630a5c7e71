package org.dynstiff.program.interpreter;

import java.util.List;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.TextSpan;

/** An operation has no value here. The term that it belongs to becomes unknown. */
final class NotFollowedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Value> operands;
  private final boolean certain;

  /** The reason continues a sentence that starts with the term, as in "divides by zero". */
  NotFollowedException(String reason, Value... operands) {
    this(reason, false, operands);
  }

  private NotFollowedException(String reason, boolean certain, Value... operands) {
    super(reason, null, false, false);
    this.certain = certain;
    this.operands = List.of(operands);
  }

  /** The real program would fail here, or write where it should not. */
  static NotFollowedException error(String reason) {
    return new NotFollowedException(reason, true);
  }

  boolean isError() {
    return certain;
  }

  /** The first cause: an operand that was unknown already, or else this operation. */
  Unknown at(TextSpan span, SourceText source) {
    Unknown earlier = Unknown.among(operands);
    boolean unset = operands.contains(Value.Nothing.UNSET);
    String reason = unset ? "uses a value that has not been set; set it first" : getMessage();
    return (earlier != null ? earlier : new Unknown(span, source.quote(span) + " " + reason))
        .reaching(operands);
  }
}
