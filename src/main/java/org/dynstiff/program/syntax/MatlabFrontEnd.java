package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dynstiff.program.language.NumberType;
import org.jspecify.annotations.Nullable;

/** The statements of MATLAB and Octave. */
final class MatlabFrontEnd extends EndFrontEnd {
  static final Set<String> OPENERS =
      Set.of(
          "function",
          "if",
          "for",
          "parfor",
          "while",
          "switch",
          "try",
          "spmd",
          "classdef",
          "arguments",
          "methods",
          "properties",
          "events",
          "enumeration");

  MatlabFrontEnd(ParsedSource parsed, TokenCursor in) {
    super(parsed, in, new MatlabTerms(in), OPENERS);
  }

  @Override
  protected RoutineDefinition routine(Definition heading) {
    Token first = in.next();
    int start = in.position();
    in.skipGroup();
    List<String> outputs =
        in.readSince(start).stream().filter(Token::isName).map(Token::text).toList();
    if (!in.take("=")) {
      outputs = List.of();
      in.moveTo(start);
    }
    do {
      in.name();
    } while (in.take("."));
    List<Instruction.Declaration> parameters = in.take("(") ? terms.parameters(")") : List.of();
    Instruction.Sequence body = block(() -> in.sees(ENDS));
    in.take(ENDS);
    return new RoutineDefinition(in.since(first), parameters, outputs, NumberType.ANY, body);
  }

  @Override
  protected @Nullable Instruction ownStatement(Token first) {
    boolean command =
        in.peek(1).isName() || List.of("\n", ";", ",", "").contains(in.peek(1).text());
    return switch (first.isName() && !in.peek(1).is("=") ? first.text() : "") {
      case "for", "parfor" -> loop(in.next());
      case "switch" -> cases();
      case "arguments" -> validations();
      case "format", "clc", "close", "hold", "figure", "grid", "warning", "tic", "toc" ->
          command ? passed(false) : null;
      case "clear", "clearvars", "syms" -> command ? passed(true) : null;
      default -> null;
    };
  }

  /** A command with bare words, which ends the variables that it names or touches none. */
  private Instruction passed(boolean forgets) {
    Token first = in.next();
    List<String> names = new ArrayList<>();
    while (in.peek().isName()) {
      names.add(in.next().text());
    }
    return ended(
        forgets
            ? new Instruction.Forget(in.since(first), names.contains("all") ? List.of() : names)
            : nothing());
  }

  /** Sizes and classes in such a block can convert an argument, so only double may stand there. */
  private Instruction validations() {
    int start = in.position();
    in.next();
    while (!in.take("end")) {
      in.skipGroupOrFail();
    }
    return in.readSince(start).stream()
            .anyMatch(token -> token.text().matches("u?int\\d+|logical|single|="))
        ? new Instruction.Unreadable(
            in.since(in.readSince(start).get(0)),
            List.of(),
            new NameUses(in.readSince(start)).names().stream().sorted().toList(),
            false,
            false)
        : nothing();
  }

  private Instruction loop(Token first) {
    boolean bracketed = in.take("(");
    Term variable = in.name();
    in.expect("=");
    Term values = terms.term();
    if (bracketed) {
      in.expect(")");
    }
    Instruction body = loopBody();
    return new Instruction.ForEach(in.since(first), variable, null, values, body, false);
  }

  private Instruction cases() {
    in.next();
    Term subject = terms.term();
    List<SwitchCase> cases = new ArrayList<>();
    for (in.skip("\n", ";", ","); in.sees("case", "otherwise"); ) {
      List<Term> labels = List.of();
      if (in.next().is("case")) {
        labels = in.take("{") ? terms.list("}") : List.of(terms.term());
      }
      cases.add(new SwitchCase(labels, block(() -> in.sees(ENDS) || in.sees("case", "otherwise"))));
    }
    close(ENDS);
    return chain(subject, cases);
  }
}
