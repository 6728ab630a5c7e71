package org.dynstiff.program.interpreter;

/**
 * What a reading is after.
 *
 * @param variable the path of the variable that holds the result; may be empty
 * @param whole whether the result is all of that variable
 * @param indices 0 for a number, 1 for a vector and 2 for a matrix
 * @param size the number of rows that are expected
 */
public record ResultShape(String variable, boolean whole, int indices, int size) {
  boolean isArray() {
    return indices > 0 || !whole;
  }
}
