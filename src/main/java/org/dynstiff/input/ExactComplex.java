package org.dynstiff.input;

import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/** A complex number exactly as it was typed. */
public record ExactComplex(BigFraction re, BigFraction im) {
  public static final ExactComplex ZERO = real(BigFraction.ZERO);

  public static ExactComplex real(BigFraction value) {
    return new ExactComplex(value, BigFraction.ZERO);
  }

  /** Reads 2, 1/2, 4i, -i or 1+4i; j may stand for i. Empty if the text is anything else. */
  public static Optional<ExactComplex> parse(String text) {
    String plain = Numbers.plainMinus(text).replaceAll("\\s*([-+/*])\\s*", "$1").strip();
    if (!plain.endsWith("i") && !plain.endsWith("j")) {
      return Numbers.fraction(plain).map(ExactComplex::real);
    }
    String body = plain.replaceFirst("\\*?[ij]$", "");
    int split = Math.max(0, body.length() - 1);
    while (split > 0
        && ("+-".indexOf(body.charAt(split)) < 0 || "eEdD".indexOf(body.charAt(split - 1)) >= 0)) {
      split--;
    }
    String imaginary = body.substring(split);
    Optional<BigFraction> im =
        Numbers.fraction(imaginary.matches("[+-]?") ? imaginary + "1" : imaginary);
    return Numbers.fraction(split == 0 ? "0" : body.substring(0, split))
        .flatMap(re -> im.map(value -> new ExactComplex(re, value)));
  }

  public boolean isReal() {
    return im.getNumerator().signum() == 0;
  }
}
