package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a routine, type or module stands in a text. Its body is read only if it is needed. */
public final class Definition {
  /** What is defined. */
  public enum Kind {
    ROUTINE,
    /** A routine that is called by its bare name, as a property of C#. */
    GETTER,
    /** A class, which an assignment may share. */
    CLASS,
    /** A record that an assignment copies. */
    STRUCT,
    MODULE,
    /** Something that only describes routines, as Fortran's interface block. */
    INTERFACE
  }

  final Kind kind;
  final Token name;
  final @Nullable Definition parent;

  /** The positions of its first token, of its body's first, and of the one after each's last. */
  final int from;

  int bodyFrom;
  int bodyTo;
  int to;
  TextSpan span;

  /** The class that is named before a routine, as in Beam::mass. */
  String qualifier = "";

  final List<String> bases = new ArrayList<>();
  final List<String> decorators = new ArrayList<>();

  Definition(Kind kind, Token name, @Nullable Definition parent, int from) {
    this.kind = kind;
    this.name = name;
    this.parent = parent;
    this.from = from;
    span = name.span();
  }

  public Kind kind() {
    return kind;
  }

  public boolean isRoutine() {
    return kind == Kind.ROUTINE || kind == Kind.GETTER;
  }

  public boolean isType() {
    return kind == Kind.CLASS || kind == Kind.STRUCT;
  }

  public String name() {
    return name.text();
  }

  public TextSpan nameSpan() {
    return name.span();
  }

  public TextSpan span() {
    return span;
  }

  public @Nullable Definition parent() {
    return parent;
  }

  /** The name of its class or module; may be empty. */
  public String owner() {
    if (!qualifier.isEmpty() || parent == null) {
      return qualifier;
    }
    return parent.isRoutine() ? parent.owner() : parent.name();
  }

  public List<String> bases() {
    return bases;
  }

  public List<String> decorators() {
    return decorators;
  }

  /** Whether this is the routine that a name, such as k, Beam.k or Beam::k, asks for. */
  public boolean answersTo(String wanted) {
    return wanted.equals(name()) || wanted.replace("::", ".").equals(owner() + "." + name());
  }
}
