package org.dynstiff.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;

/** Numbers as people type them: 1e7, 1.0D+07, 3/2, with any kind of minus sign. */
public final class Numbers {
  /** Bounds the size of the exact fraction that a short text can ask for. */
  private static final int MOST_CHARACTERS = 1100;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][+-]?0*\\d{1,3})?");

  private Numbers() {}

  /** Replaces the minus signs and dashes of typeset text by the ASCII one. */
  public static String plainMinus(String text) {
    return text.replace('\u2212', '-').replace('\u2013', '-').replace('\u2011', '-');
  }

  /** Reads a decimal number, keeping its trailing zeros. Empty if the text is anything else. */
  public static Optional<BigDecimal> decimal(String text) {
    String plain = plainMinus(text).strip();
    if (plain.length() > MOST_CHARACTERS || !DECIMAL.matcher(plain).matches()) {
      return Optional.empty();
    }
    return Optional.of(new BigDecimal(plain.replace('d', 'e').replace('D', 'e')));
  }

  /** Reads a decimal number or a quotient of two, exactly. Empty for anything else. */
  public static Optional<BigFraction> fraction(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return decimal(text).map(Numbers::exact);
    }
    Optional<BigDecimal> below = decimal(text.substring(slash + 1)).filter(d -> d.signum() != 0);
    return decimal(text.substring(0, slash))
        .flatMap(above -> below.map(d -> exact(above).divide(exact(d))));
  }

  /** What to do about a text that should have been a number. */
  public static String remedy(String text) {
    String plain = plainMinus(text).strip();
    if (plain.matches("[-+]?\\d[\\d.]*+[,'_ ]\\d.*")) {
      return "write it with a decimal point and no thousands separator";
    } else if (plain.matches("[-+]?[\\d.]++[eEdD][-+]?\\d++")) {
      return "keep the exponent below 1000";
    } else if (plain.matches("[-+]?\\.?\\d[\\d.]*+([eEdD][-+]?\\d++)? *+[\\p{L}%\u00B0].*")) {
      return "leave out the unit, and use one consistent set of units";
    }
    return "write a finite number, such as 2.5 or 1e7";
  }

  /** The fraction that a decimal number stands for. */
  public static BigFraction exact(BigDecimal value) {
    return value.scale() >= 0
        ? new BigFraction(value.unscaledValue(), BigInteger.TEN.pow(value.scale()))
        : new BigFraction(value.toBigIntegerExact());
  }

  /** The nearest double. BigFraction's own conversion overflows on long fractions. */
  public static double toDouble(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }

  /** Writes 3 or 3/2. */
  public static String text(BigFraction value) {
    return value.toString().replace(" ", "");
  }
}
