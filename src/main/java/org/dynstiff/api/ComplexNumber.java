package org.dynstiff.api;

import java.util.List;
import org.dynstiff.numeric.Complex;

/** A complex number. */
public record ComplexNumber(double re, double im) {
  static List<ComplexNumber> of(List<Complex> values) {
    return values.stream().map(value -> new ComplexNumber(value.re(), value.im())).toList();
  }
}
