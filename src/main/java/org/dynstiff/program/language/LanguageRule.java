package org.dynstiff.program.language;

/** A point on which languages differ. Each language's file says of every one whether it holds. */
public enum LanguageRule {
  IGNORES_CASE,
  LINES_END_STATEMENTS,
  /** Lines that start with # are directives. */
  PREPROCESSED,
  /** In [a -b] there are two entries, and a prime transposes. */
  BLANKS_PART_ENTRIES,
  /** Commas make a tuple without brackets. */
  BARE_TUPLES,
  /** In a < b < c, b is compared with both. */
  COMPARISONS_CHAIN,
  /** 2^3^2 is 64, and v^2' is (v^2)'. */
  POWERS_FROM_LEFT,
  /** 1/2 is 0. */
  DIVISION_CUTS,
  /** -3 % 2 is 1. */
  REMAINDER_FLOORS,
  /** An integer that is given 1.5 holds 1. Elsewhere that is an error. */
  STORE_CUTS,
  /** The root of a negative number is imaginary. Elsewhere it has no value. */
  COMPLEX_ROOTS,
  /** The value of "a or b" is a or b, and not true or false. */
  LOGIC_GIVES_OPERAND,
  /** Operands may be evaluated in any order. */
  ORDER_UNSPECIFIED,
  /** The target of an assignment is evaluated before its value. */
  TARGET_FIRST,
  /** Such languages also store by columns, and include the end of a range. */
  COUNTS_FROM_ONE,
  /** k(i, j) may be an entry. */
  ROUND_INDICES,
  /** An index of a real type is an error. */
  WHOLE_INDICES,
  /** Negative indices count back, slices are clamped, and lists of indices pair off and copy. */
  NUMPY_INDICES,
  SLICES_COPY,
  /** A number is a matrix, a vector is a row or a column, and a matrix grows when it is written. */
  ALL_MATRICES,
  /** A vector is a row on the left of a product, and a column on its right. */
  NEUTRAL_VECTORS,
  /** The plain operators repeat a row or column to fit. */
  BROADCASTS,
  /** A number may be added to an array, or assigned to a part of one. */
  SCALARS_SPREAD,
  /** Lists are joined by + and repeated by *. */
  LIST_ARITHMETIC,
  /** k[i] is an array of its own, which an assignment shares. */
  ROWS_ARE_ARRAYS,
  POINTERS,
  /** A formula of matrices may be evaluated entry by entry as it is assigned, as in Eigen. */
  LAZY_MATRICES,
  /** An assignment copies an array or a record. Elsewhere it shares it. */
  ASSIGNMENT_COPIES,
  /** k *= 2 changes the array. Elsewhere it makes a new one. */
  COMPOUND_IN_PLACE,
  /** Variables have declared types, so an undeclared one lies outside the routine. */
  DECLARES_VARIABLES,
  /** A routine inside another assigns to that one's variables. */
  ASSIGNS_OUTWARD,
  /** A routine sees the variables of its file or module. */
  FILE_VARIABLES,
  /** After a loop its variable is one step past the end. */
  LOOP_OVERSHOOTS,
  /** A loop's variable, and those first set in its body, end with it. */
  LOOPS_HAVE_SCOPE,
  /** No call can change its arguments. */
  PASSES_COPIES,
  /** Every argument is passed by reference. */
  PASSES_REFERENCES,
  /** A call may change a number that it is given, with no sign of it. */
  MAY_TAKE_REFERENCES,
  RETURNS_LAST_VALUE,
  /** A name may be a file beside this one, and is called without brackets. */
  FILES_ARE_ROUTINES,
  /** A default argument is made once, where its routine is defined. */
  DEFAULTS_LAST,
  /** What zip gives can be gone through only once. */
  ITERATORS_EMPTY
}
