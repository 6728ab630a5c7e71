package org.dynstiff.element.exact;

import java.util.List;
import java.util.stream.Stream;

/** A quantity that varies smoothly along a member. Equal profiles compare equal. */
public interface Profile {
  Profile ONE = constant(1);

  /**
   * The value at t = x/L. The caller gives rest = 1 - t as well, because near end b it knows that
   * to more digits.
   */
  double at(double t, double rest);

  default double at(double t) {
    return at(t, 1 - t);
  }

  default boolean isConstant() {
    return false;
  }

  /** The values of t, inside the member, at which the profile is not smooth. */
  default List<Double> knots() {
    return List.of();
  }

  static Profile constant(double value) {
    return new Power(value, 1, 0);
  }

  /** A straight line between the values at the two ends. */
  static Profile linear(double atA, double atB) {
    if (atA == atB) {
      return constant(atA);
    }
    return atA * atB > 0 ? new Power(atA, atB / atA, 1) : new Line(atA, atB);
  }

  /** The power law atA xi^exponent, in which xi runs linearly from 1 to {@code ratio} = 1 + r. */
  record Power(double atA, double ratio, double exponent) implements Profile {
    public Power {
      if (ratio == 1 || exponent == 0) {
        ratio = 1;
        exponent = 0;
      }
    }

    @Override
    public double at(double t, double rest) {
      return exponent == 0 ? atA : atA * Math.pow(rest + ratio * t, exponent);
    }

    @Override
    public boolean isConstant() {
      return exponent == 0;
    }
  }

  /** A straight line that may pass through zero. */
  record Line(double atA, double atB) implements Profile {
    @Override
    public double at(double t, double rest) {
      return atA * rest + atB * t;
    }
  }

  /** A straight line between two values of t, and zero outside them. */
  record Patch(double from, double to, double start, double end) implements Profile {
    @Override
    public double at(double t, double rest) {
      return t < from || t > to ? 0 : (start * (to - t) + end * (t - from)) / (to - from);
    }

    @Override
    public boolean isConstant() {
      return from == 0 && to == 1 && start == end;
    }

    @Override
    public List<Double> knots() {
      return Stream.of(from, to).filter(t -> t > 0 && t < 1).toList();
    }
  }

  /** first + factor * second. */
  record Sum(Profile first, double factor, Profile second) implements Profile {
    @Override
    public double at(double t, double rest) {
      return first.at(t, rest) + factor * second.at(t, rest);
    }

    @Override
    public List<Double> knots() {
      return Stream.concat(first.knots().stream(), second.knots().stream()).toList();
    }

    @Override
    public boolean isConstant() {
      return first.isConstant() && second.isConstant();
    }
  }

  /** The product of two profiles. */
  record Product(Profile first, Profile second) implements Profile {
    @Override
    public double at(double t, double rest) {
      return first.at(t, rest) * second.at(t, rest);
    }

    @Override
    public List<Double> knots() {
      return new Sum(first, 1, second).knots();
    }

    @Override
    public boolean isConstant() {
      return first.isConstant() && second.isConstant();
    }
  }
}
