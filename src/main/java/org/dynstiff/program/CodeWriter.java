package org.dynstiff.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Trees;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.TextSpan;

/** Writes a formula in a program's language, in the manner of an expression that stands there. */
final class CodeWriter {
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  /** C has no operator for a power, and its programmers multiply out up to this one. */
  private static final int MOST_REPEATED = 3;

  /** What follows the digits of a whole real number, as in 12.0, 12.d0 or 12.0_dp. */
  private static final Pattern REAL_ENDING =
      Pattern.compile("(?<![\\w.])\\d++(\\.0*+([dD]0|_\\w++|[fd])?|[dD]0)(?![\\w.])");

  private static final Pattern KIND = Pattern.compile("\\d\\.\\d*+([dD]0|_\\w++)");

  private final SourceText source;
  private final SourceLanguage language;
  private final Function<Expr, Optional<String>> verbatim;
  private final String model;
  private final String realEnding;

  /** A node for which {@code verbatim} has a text is written so. */
  CodeWriter(SourceText source, String model, Function<Expr, Optional<String>> verbatim) {
    this.source = source;
    this.model = model;
    this.verbatim = verbatim;
    language = source.language();
    Matcher ending = REAL_ENDING.matcher(model);
    realEnding = ending.find() ? ending.group(1) : "";
  }

  /** How tightly a replacement must bind, by the sign that stands before its place. */
  static int needed(SourceText source, TextSpan place) {
    return source.text().substring(0, place.start()).stripTrailing().endsWith("/")
        ? POWER
        : PRODUCT;
  }

  private int level(Expr node) {
    if (node instanceof Expr.Sum) {
      return SUM;
    }
    if (node instanceof Expr.Power power) {
      return hasPowerSign()
          ? POWER
          : verbatim.apply(node).isEmpty() && repetitions(power) > 0 ? PRODUCT : ATOM;
    }
    return node instanceof Expr.Product || node instanceof Expr.Quotient || node instanceof Expr.Neg
        ? PRODUCT
        : ATOM;
  }

  /** In brackets, if it binds less tightly than is needed. */
  String write(Expr node, int needed) {
    String text = verbatim.apply(node).orElseGet(() -> fresh(node));
    return level(node) < needed ? "(" + text + ")" : text;
  }

  /** An operand as it must stand in its place, which may have brackets already. */
  String operand(Expr parent, int position, boolean bracketed) {
    Expr node = Trees.children(parent).get(position);
    if (parent instanceof Expr.Power
        && position == 1
        && node instanceof Expr.Num number
        && verbatim.apply(node).isEmpty()) {
      return number.value().toPlainString();
    }
    int needed =
        parent instanceof Expr.Power
            ? (hasPowerSign() ? ATOM : 0)
            : parent instanceof Expr.Quotient && position == 1
                ? POWER
                : parent instanceof Expr.Call || parent instanceof Expr.Sum ? 0 : PRODUCT;
    return write(node, bracketed ? 0 : needed);
  }

  private String sign(String operator) {
    boolean additive = operator.equals("+") || operator.equals("-");
    return model.matches(additive ? "(?s).* [-+*/] .*" : "(?s).* [*/] .*")
        ? " " + operator + " "
        : operator;
  }

  /** In Fortran a decimal without one has single precision, whatever it stands beside. */
  private String kindOfDecimal() {
    String kind = realEnding.replaceFirst("^\\.0*", "");
    boolean single =
        kind.isEmpty()
            && language.spelling().typeOfLiteral("0.1").equals(Optional.of(NumberType.SINGLE));
    return Stream.of(model, source.text())
        .filter(text -> single)
        .map(KIND::matcher)
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .findFirst()
        .orElse(kind);
  }

  private String fresh(Expr node) {
    if (node instanceof Expr.Num number) {
      return number.value().toPlainString()
          + (number.value().scale() <= 0 ? realEnding : kindOfDecimal());
    } else if (node instanceof Expr.Sym symbol) {
      return symbol.name().equals(Functions.PI)
          ? (hasPowerSign() ? library(language.writing().pi()) : language.writing().pi())
          : symbol.name().replace(SourceFormulas.MARK, "");
    } else if (node instanceof Expr.Neg) {
      String size = operand(node, 0, false);
      return size.startsWith("-") ? size.substring(1).stripLeading() : "-" + size;
    } else if (node instanceof Expr.Power power) {
      return power(power);
    } else if (node instanceof Expr.Call call) {
      return library(call.function())
          + "("
          + call.arguments().stream()
              .map(argument -> write(argument, 0))
              .collect(Collectors.joining(", "))
          + ")";
    }
    return chain(node instanceof Expr.Product product ? numberFirst(product) : node);
  }

  /** A missing factor goes after the coefficient, as in 6*L. */
  private static Expr numberFirst(Expr.Product product) {
    List<Expr> factors = new ArrayList<>(product.factors());
    if (Trees.symbols(factors.get(1)).isEmpty() && !Trees.symbols(factors.get(0)).isEmpty()) {
      Collections.swap(factors, 0, 1);
    }
    return new Expr.Product(factors);
  }

  private String chain(Expr node) {
    StringBuilder text = new StringBuilder(operand(node, 0, false));
    if (node instanceof Expr.Quotient
        && language.has(LanguageRule.DIVISION_CUTS)
        && text.toString().matches("-?\\d+")
        && operand(node, 1, false).matches("\\d+")) {
      text.append(language.writing().realEnding());
    }
    for (int i = 1; i < Trees.children(node).size(); i++) {
      String next = operand(node, i, false);
      boolean negative = next.startsWith("-");
      if (node instanceof Expr.Sum) {
        text.append(sign(negative ? "-" : "+"))
            .append(negative ? next.substring(1).stripLeading() : next);
      } else {
        text.append(sign(node instanceof Expr.Quotient ? "/" : "*"))
            .append(negative ? "(" + next + ")" : next);
      }
    }
    return text.toString();
  }

  private static int repetitions(Expr.Power power) {
    return IntStream.rangeClosed(2, MOST_REPEATED)
        .filter(n -> power.base() instanceof Expr.Sym && power.exponent().equals(Exprs.num(n)))
        .findFirst()
        .orElse(0);
  }

  private String power(Expr.Power power) {
    String base = operand(power, 0, false);
    if (hasPowerSign()) {
      return base + language.writing().power() + operand(power, 1, false);
    }
    return repetitions(power) > 0
        ? String.join(sign("*"), Collections.nCopies(repetitions(power), base))
        : library("pow") + "(" + base + ", " + operand(power, 1, false) + ")";
  }

  private boolean hasPowerSign() {
    return !language.writing().power().isEmpty();
  }

  /** In Python, with the module that the text uses. */
  private String library(String name) {
    SourceLanguage.Writing writing = language.writing();
    String prefix =
        !hasPowerSign() || source.text().contains(writing.prefix())
            ? writing.prefix()
            : source.text().contains("math.") ? "math." : "";
    return prefix
        + (writing.capitals()
            ? name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)
            : name);
  }
}
