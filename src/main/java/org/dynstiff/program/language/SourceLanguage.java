package org.dynstiff.program.language;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dynstiff.input.Document;
import org.dynstiff.input.Fields;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Node;
import org.dynstiff.input.Spelling;

/** A language whose routines can be read. Its rules and its library are declared in one file. */
public enum SourceLanguage {
  PYTHON("python", "python", "py pyx ipynb"),
  /** Comes before C, as the reading of the family that assumes least about a call. */
  CPP("c", "cpp", "cpp cc cxx c++ hpp hh hxx h cu"),
  C("c", "c", "c"),
  JAVA("c", "java", "java"),
  CSHARP("c", "csharp", "cs"),
  FORTRAN("fortran", "fortran", "f90 f95 f03 f08"),
  FIXED_FORTRAN("fortran", "fortran", "f for f77 ftn"),
  MATLAB("matlab", "matlab", "m"),
  JULIA("julia", "julia", "jl");

  /** What a user may name. The family c stands for any of its four languages. */
  public static final List<String> NAMES =
      List.of("python", "c", "cpp", "csharp", "java", "fortran", "matlab", "julia");

  private static final Pattern CSHARP_MARK =
      Pattern.compile(
          "\\[,]|\\bMath\\.[A-Z][a-z]|\\busing System|\\bforeach\\b|\\w\\[\\w+, *\\w+]");
  private static final Pattern JAVA_MARK = Pattern.compile("\\[] *(\\[] *)?\\w|\\bMath\\.|\\bvar ");

  /**
   * How a correction is written.
   *
   * @param power the sign of a power; empty where a function takes its place
   * @param prefix what stands before a function of the library
   * @param capitals whether those functions start with a capital
   * @param realEnding makes a whole number a real one
   */
  public record Writing(
      String power, String pi, String prefix, boolean capitals, String realEnding) {}

  private record Declared(
      Set<LanguageRule> rules, Orthography spelling, Library library, Writing writing) {}

  private static final Map<String, Declared> READ = new ConcurrentHashMap<>();

  private final String family;
  private final String file;
  private final List<String> endings;

  SourceLanguage(String family, String file, String endings) {
    this.family = family;
    this.file = file;
    this.endings = List.of(endings.split(" "));
  }

  private Declared declared() {
    Declared known = READ.get(file);
    return known != null ? known : READ.computeIfAbsent(file, SourceLanguage::read);
  }

  private static Declared read(String name) {
    Fields fields =
        Document.bundled("languages/" + name + ".yaml")
            .fields("spelling", "writing", "rules", "conventions", "foreign", "library");
    Set<LanguageRule> rules = EnumSet.noneOf(LanguageRule.class);
    Set<LanguageRule> unstated = EnumSet.allOf(LanguageRule.class);
    for (Node stated : fields.required("rules").entries()) {
      LanguageRule rule = Orthography.named(LanguageRule.class, stated.key());
      unstated.remove(rule);
      if (stated.bool()) {
        rules.add(rule);
      }
    }
    if (!unstated.isEmpty()) {
      throw new IllegalStateException(name + " does not state the rules " + unstated);
    }
    Fields writing =
        fields.required("writing").fields("power", "pi", "prefix", "capitals", "realEnding");
    return new Declared(
        rules,
        new Orthography(fields.required("spelling")),
        new Library(fields),
        new Writing(
            text(writing, "power"),
            text(writing, "pi"),
            text(writing, "prefix"),
            writing.required("capitals").bool(),
            text(writing, "realEnding")));
  }

  /** The key must be there, though its text may be empty. */
  static String text(Fields fields, String key) {
    Node value = fields.required(key);
    return value.isBlank() ? "" : value.text();
  }

  public boolean has(LanguageRule rule) {
    return declared().rules.contains(rule);
  }

  public Orthography spelling() {
    return declared().spelling;
  }

  public Library library() {
    return declared().library;
  }

  public Writing writing() {
    return declared().writing;
  }

  public static Optional<SourceLanguage> ofFile(String name) {
    if (name.endsWith(".C")) {
      return Optional.of(CPP);
    }
    String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(language -> language.endings.contains(ending)).findFirst();
  }

  /**
   * The language of that name; of a family, the one that the file's ending or else its text points
   * to.
   */
  public static SourceLanguage of(String name, String file, String text) {
    SourceLanguage first =
        Stream.of(values())
            .filter(language -> language.family.equals(name) || language.file.equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "unknown language "
                            + Node.quote(name)
                            + "; "
                            + Spelling.remedy(name, NAMES)));
    Optional<SourceLanguage> byEnding =
        ofFile(file).filter(language -> language.family.equals(name));
    if (byEnding.isPresent() || !name.equals(C.family)) {
      return byEnding.orElse(first);
    } else if (CSHARP_MARK.matcher(text).find()) {
      return CSHARP;
    }
    return JAVA_MARK.matcher(text).find() ? JAVA : CPP;
  }

  public String family() {
    return family;
  }

  public int firstIndex() {
    return has(LanguageRule.COUNTS_FROM_ONE) ? 1 : 0;
  }

  /** A name as the language tells it from others. */
  public String key(String name) {
    return has(LanguageRule.IGNORES_CASE) ? name.toLowerCase(Locale.ROOT) : name;
  }

  /**
   * The families that a pasted text may be in, the likeliest first. C and Fortran need a sign of
   * their own, as they alone would cut 1/2 to 0.
   */
  public static List<String> familiesLike(String text) {
    boolean fortran =
        Pattern.compile("(?i)\\(/|\\dd0|reshape\\(\\[|\\w%\\w|\\d_\\w|::|\\.(eq|gt|lt)\\.|end ?do")
            .matcher(text)
            .find();
    boolean c =
        Pattern.compile("->|\\{|double |]\\[.*;").matcher(text).find()
            || (text.strip().endsWith(";") && !text.contains("^"));
    boolean entries =
        Pattern.compile("(?m)^\\s*\\w+\\([\\w, :]+\\)\\s*=[^;]*$").matcher(text).find();
    List<String> families = new ArrayList<>(c ? List.of("c") : List.of());
    if (!(c && text.contains("]["))) {
      families.addAll(fortran ? List.of("fortran") : List.of("python", "matlab", "julia"));
    }
    families.addAll(entries && !fortran ? List.of("fortran") : List.of());
    return families;
  }
}
