package org.dynstiff.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** The remedy for an unknown name: the nearest known one, or the list of them. */
public final class Spelling {
  /** A longer list of choices would bury the cause. */
  private static final int MOST_LISTED = 30;

  /** Longer names are cut before comparing, which keeps the comparison's cost bounded. */
  private static final int MOST_COMPARED = 64;

  private Spelling() {}

  /** Returns "did you mean 'x'?" when a choice is close, and otherwise "use one of: ...". */
  public static String remedy(String typed, Collection<String> choices) {
    int allowed = typed.length() < 2 ? 0 : Math.min(3, 1 + typed.length() / 5);
    return choices.stream()
        .min(Comparator.comparingInt(choice -> distance(typed, choice)))
        .filter(nearest -> distance(typed, nearest) <= allowed)
        .map(nearest -> "did you mean '" + nearest + "'?")
        .orElseGet(() -> list(choices));
  }

  private static String list(Collection<String> choices) {
    if (choices.isEmpty()) {
      return "none is defined, so define it first";
    }
    return "use one of: "
        + String.join(", ", choices.stream().limit(MOST_LISTED).toList())
        + (choices.size() > MOST_LISTED ? ", ..." : "");
  }

  /** Edit distance that ignores letter case and counts a swap of neighbours as one edit. */
  public static int distance(String first, String second) {
    char[] a = folded(first);
    char[] b = folded(second);
    int[][] d = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replaced = d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        d[i][j] = Math.min(replaced, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length][b.length];
  }

  private static char[] folded(String name) {
    String head = name.substring(0, Math.min(name.length(), MOST_COMPARED));
    return head.toLowerCase(Locale.ROOT).toCharArray();
  }
}
