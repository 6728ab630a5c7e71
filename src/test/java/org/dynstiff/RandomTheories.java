package org.dynstiff;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dynstiff.theory.Theory;
import org.dynstiff.theory.TheoryFile;

/** Seeded theories that nobody has published, with every kind of term that a file may hold. */
public final class RandomTheories {
  private static final List<String> FIELDS = List.of("u", "v", "w");

  private RandomTheories() {}

  /**
   * One to three fields, each of the first or second order, with constant or polynomial
   * coefficients. Its series has a closed form, in s^2 and a foundation k.
   */
  public static Theory withSeries(Random random) {
    return TheoryFile.parse(text(random, false), "random");
  }

  /** The same with stiffnesses that vary in any way, and inertia in the highest derivatives. */
  public static Theory any(Random random) {
    return TheoryFile.parse(text(random, true), "random");
  }

  public static String text(Random random, boolean wild) {
    int count = 1 + random.nextInt(FIELDS.size());
    List<String> strain = new ArrayList<>();
    List<String> kinetic = new ArrayList<>();
    List<String> strains = new ArrayList<>();
    for (int f = 0; f < count; f++) {
      String field = FIELDS.get(f);
      boolean bends = random.nextBoolean();
      String highest = bends ? "L*" + field + "''" : field + "'";
      // Each strain takes in those before it, or their fields, so the energy stays definite.
      String mixed =
          f == 0 || random.nextInt(3) == 0
              ? ""
              : " + %s*%s"
                  .formatted(
                      share(random), pick(random, strains.get(f - 1), FIELDS.get(f - 1) + "/L"));
      strains.add(highest);
      String law =
          wild
              ? pick(
                  random, "1", "exp(x/L)", "(2 + cos(3*x/L))", "sqrt(1 + 4*x/L)", "1/(1 + x^2/L^2)")
              : "1";
      strain.add("%d*E*A*%s*(%s%s)^2/2".formatted(1 + random.nextInt(3), law, highest, mixed));
      String carried = f == 0 ? "" : " + %s*%s".formatted(share(random), FIELDS.get(f - 1));
      kinetic.add(
          "rho*A*%s*dot(%s%s)^2/2"
              .formatted(pick(random, "1", "(1 + x/L)", "(3 - 2*x^2/L^2)"), field, carried));
      if ((bends || wild) && random.nextInt(3) == 0) {
        kinetic.add("rho*A*L^2*dot(%s')^2/400".formatted(field));
      }
    }
    strain.add(
        "k*%s*%s^2/2".formatted(pick(random, "1", "x/L"), FIELDS.get(random.nextInt(count))));
    return """
        symbols: [E, A, rho, {k: force/length^2}]
        fields: {%s: length}
        strain: %s
        kinetic: %s
        expandIn: [k]
        """
        .formatted(
            String.join(": length, ", FIELDS.subList(0, count)),
            String.join(" + ", strain),
            String.join(" + ", kinetic));
  }

  private static String share(Random random) {
    return "(%d/4)".formatted(2 * random.nextInt(4) - 3);
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
