package org.dynstiff.program.syntax;

/** What sort of thing a type describes. For an array, that decides its operators and methods. */
public enum TypeKind {
  NUMBER,
  /** Taken from its first value, as with auto and var. */
  INFERRED,
  /** A class, a struct or a type that is not known. */
  OBJECT,
  /** The language's own array, or NumPy's. */
  NATIVE,
  /** An array of C, which its name points to. */
  POINTER,
  /** An array of arrays, as in Java. */
  JAGGED,
  /** A std::array or std::vector. */
  CONTAINER,
  EIGEN,
  /** Eigen's array, whose products are entry by entry. */
  EIGEN_ARRAY,
  /** NumPy's matrix, whose * is the product of matrices. */
  NUMPY_MATRIX,
  SYMPY,
  /** A matrix of a library for Java or C#. */
  LIBRARY,
  /** A matrix of a class that is not in sight. */
  FOREIGN;

  public boolean isArray() {
    return compareTo(NATIVE) >= 0;
  }

  public boolean isEigen() {
    return this == EIGEN || this == EIGEN_ARRAY;
  }
}
