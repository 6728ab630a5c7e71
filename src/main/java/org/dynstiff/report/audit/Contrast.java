package org.dynstiff.report.audit;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Two formulas as text, with dots in place of each long stretch that they share. */
record Contrast(String printed, String right) {
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|.");
  private static final String DOTS = "...";

  /** Dots for fewer characters than this save too little for what they hide. */
  private static final int FEWEST_HIDDEN = 10;

  /** The search for shared stretches takes the square of the length, so longer texts stay whole. */
  private static final int LONGEST_COMPARED = 1000;

  /** A stretch of tokens that starts at one place in the printed text and another in the right. */
  private record Shared(int inPrinted, int inRight, int length) {}

  /** So many characters of a shared stretch stay beside a difference, to show where it is. */
  Contrast shortened(int context) {
    return Math.max(printed.length(), right.length()) > LONGEST_COMPARED
        ? this
        : of(tokens(printed), tokens(right), context);
  }

  private static Contrast of(List<String> printed, List<String> right, int context) {
    Shared shared = longest(printed, right);
    int printedEnd = shared.inPrinted() + shared.length();
    int rightEnd = shared.inRight() + shared.length();
    List<String> stretch = printed.subList(shared.inPrinted(), printedEnd);
    int from = shared.inPrinted() + shared.inRight() == 0 ? 0 : kept(stretch, context, false);
    boolean last = printedEnd == printed.size() && rightEnd == right.size();
    int to = stretch.size() - (last ? 0 : kept(stretch, context, true));
    if (to <= from || text(stretch.subList(from, to)).length() < FEWEST_HIDDEN) {
      return new Contrast(text(printed), text(right));
    }
    String middle =
        text(stretch.subList(0, from)) + DOTS + text(stretch.subList(to, stretch.size()));
    Contrast before =
        of(printed.subList(0, shared.inPrinted()), right.subList(0, shared.inRight()), context);
    Contrast after =
        of(
            printed.subList(printedEnd, printed.size()),
            right.subList(rightEnd, right.size()),
            context);
    return new Contrast(
        before.printed + middle + after.printed, before.right + middle + after.right);
  }

  /** The number of tokens at one end of a stretch that make up the context. */
  private static int kept(List<String> stretch, int context, boolean atEnd) {
    int count = 0;
    for (int length = 0; length < context && count < stretch.size(); count++) {
      length += stretch.get(atEnd ? stretch.size() - 1 - count : count).length();
    }
    return count;
  }

  private static Shared longest(List<String> printed, List<String> right) {
    Shared best = new Shared(0, 0, 0);
    int[] runs = new int[right.size() + 1];
    for (int i = 1; i <= printed.size(); i++) {
      for (int j = right.size(); j > 0; j--) {
        runs[j] = printed.get(i - 1).equals(right.get(j - 1)) ? runs[j - 1] + 1 : 0;
        if (runs[j] > best.length()) {
          best = new Shared(i - runs[j], j - runs[j], runs[j]);
        }
      }
    }
    return best;
  }

  private static List<String> tokens(String text) {
    return TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String text(List<String> tokens) {
    return String.join("", tokens);
  }
}
