package org.dynstiff.program.interpreter;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.input.Numbers;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.SourceLanguage;

/** What becomes of a number that is put into a variable, entry or operand of some type. */
final class NumberConversion {
  /** A constant that single precision moves by less than this is the same in both. */
  private static final double SAME = 1e-12;

  private NumberConversion() {}

  /** Anything but a number passes only where the type leaves that open. */
  static Value to(NumberType type, Value value, SourceLanguage language) {
    boolean open =
        type == NumberType.ANY || (type == NumberType.UNSEEN && !(value instanceof ScalarValue));
    if (open
        || value instanceof Unknown
        || value instanceof Outside
        || value == Value.Nothing.UNSET) {
      return value;
    }
    ScalarValue number = ScalarValue.from(value);
    if (type.isInteger()
        && type != NumberType.BOOLEAN
        && !number.isWhole()
        && !language.has(LanguageRule.STORE_CUTS)) {
      throw new NotFollowedException(
          "puts a real value into an integer, which is an error; give the variable or array a real type");
    }
    return to(type, number);
  }

  static ScalarValue to(NumberType type, ScalarValue number) {
    if (type == number.type() || type == NumberType.ANY) {
      return number;
    } else if (number.type() == NumberType.UNSIGNED
        && number.machine() < 0
        && type != NumberType.INTEGER) {
      throw new NotFollowedException(
          "takes an unsigned integer below zero, where it wraps round; use a signed one");
    } else if (type == NumberType.UNSEEN) {
      return number.isWhole()
          ? number.typed(NumberType.DOUBTFUL)
          : number.assuming("what is declared out of sight holds real numbers, and not integers");
    } else if (number.type() == NumberType.COMPLEX) {
      throw new NotFollowedException(
          "drops the imaginary part of a number; give the variable or array a complex type");
    } else if (type == NumberType.BOOLEAN) {
      return ScalarValue.of(exact(number).getNumerator().signum() != 0).with(number.origin());
    } else if (type.isFloating()) {
      return widened(number).typed(type);
    } else if (type == NumberType.DOUBTFUL && !number.isWhole()) {
      throw new NotFollowedException(
          "may cut a real value down to an integer; declare a real type");
    }
    return checked(rounded(number, RoundingMode.DOWN).typed(type));
  }

  private static ScalarValue widened(ScalarValue number) {
    BigFraction exact = number.constant();
    return number.type() == NumberType.SINGLE
            && exact != null
            && Math.abs(number.machine() - Numbers.toDouble(exact))
                > SAME * Math.abs(number.machine())
        ? number.assuming("constants of single precision are exact")
        : number;
  }

  private static BigFraction exact(ScalarValue number) {
    BigFraction constant = number.constant();
    if (constant == null) {
      throw new NotFollowedException(
          "cuts a real value down to an integer; give the variable or array a real type");
    }
    return constant;
  }

  /** A whole number, which must be the one that the machine's own value rounds to. */
  static ScalarValue rounded(ScalarValue number, RoundingMode mode) {
    BigFraction exact = exact(number);
    BigInteger whole =
        new BigDecimal(exact.getNumerator())
            .divide(new BigDecimal(exact.getDenominator()), 0, mode)
            .toBigInteger();
    if (!number.type().isInteger()
        && (!Double.isFinite(number.machine())
            || !new BigDecimal(number.machine()).setScale(0, mode).toBigInteger().equals(whole))) {
      throw new NotFollowedException("gives an integer that rounding decides; use integers");
    }
    return ScalarValue.of(new BigFraction(whole), number.type(), number.origin());
  }

  /** An integer, if its type has room for it. */
  static ScalarValue checked(ScalarValue number) {
    BigFraction constant = number.constant();
    NumberType room = number.type() == NumberType.DOUBTFUL ? NumberType.INTEGER : number.type();
    if (constant != null && !room.holds(constant.getNumerator())) {
      throw new NotFollowedException(
          "overflows its integer type; write one factor as a real number");
    }
    return number;
  }
}
