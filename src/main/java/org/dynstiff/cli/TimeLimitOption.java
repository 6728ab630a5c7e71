package org.dynstiff.cli;

import java.math.BigDecimal;
import java.time.Duration;
import org.dynstiff.audit.Auditor;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Node;
import org.dynstiff.input.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that bounds the time spent on one claim. */
final class TimeLimitOption {
  private static final int LONGEST_SECONDS = 86_400;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "A claim that takes longer is undecided. Default: 15.")
  private @Nullable String seconds;

  Auditor auditor(boolean strict) {
    if (seconds == null) {
      return new Auditor(Auditor.DEFAULT_LIMIT, strict);
    }
    double limit = Numbers.decimal(seconds).map(BigDecimal::doubleValue).orElse(0.0);
    if (limit <= 0 || limit > LONGEST_SECONDS) {
      throw new InputException(
          "--time-limit cannot be "
              + Node.quote(seconds)
              + "; give seconds above 0, up to "
              + LONGEST_SECONDS);
    }
    return new Auditor(Duration.ofNanos((long) (limit * 1e9)), strict);
  }
}
