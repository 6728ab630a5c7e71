package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;

/** The slots that are read and written, to tell whether the order of some operands matters. */
final class AccessLog {
  private final List<Slot> read = new ArrayList<>();
  private final List<Slot> written = new ArrayList<>();
  private int watching;
  private int writes;

  void read(Slot slot) {
    if (watching > 0) {
      read.add(slot);
    }
  }

  /** How many writes there have been. */
  int writes() {
    return writes;
  }

  void wrote(Slot slot) {
    writes++;
    if (watching > 0) {
      written.add(slot);
    }
  }

  /** The values of operands that a compiler may take in any order. */
  <T> List<T> unordered(List<Supplier<T>> operands) {
    List<T> values = new ArrayList<>();
    int firstRead = read.size();
    int firstWritten = written.size();
    watching++;
    try {
      for (Supplier<T> operand : operands) {
        int reads = read.size();
        int before = written.size();
        values.add(operand.get());
        List<Slot> earlier = written.subList(firstWritten, before);
        List<Slot> own = written.subList(before, written.size());
        if (meet(earlier, own)
            || meet(earlier, read.subList(reads, read.size()))
            || meet(own, read.subList(firstRead, reads))) {
          throw NotFollowedException.error(
              "changes a variable that it also uses, in an order that the language leaves open; split it");
        }
      }
      return values;
    } finally {
      if (--watching == 0) {
        read.clear();
        written.clear();
      }
    }
  }

  private static boolean meet(List<Slot> writes, List<Slot> others) {
    return !writes.isEmpty()
        && !others.isEmpty()
        && !Collections.disjoint(new HashSet<>(writes), others);
  }
}
