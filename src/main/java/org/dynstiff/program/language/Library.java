package org.dynstiff.program.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dynstiff.input.Fields;
import org.dynstiff.input.Node;

/**
 * The names of a language's library. A call that is not here, with its number of arguments, is
 * unknown.
 */
public final class Library {
  /** Stands between the kind of a receiver and the name of its member, as in list#append. */
  public static final String OF = "#";

  /**
   * One function, method, constant or property.
   *
   * @param operation what it does, as the interpreter names it
   * @param least the fewest arguments without a name, a receiver included; negative if it is not
   *     called
   * @param options the names of further arguments, * for any, and "arrays" if it takes each entry
   */
  public record Member(String name, String operation, int least, int most, Set<String> options) {
    public boolean isCalled() {
      return least >= 0;
    }

    public boolean takes(int count, Set<String> keywords) {
      return isCalled()
          && count >= least
          && count <= most
          && (options.contains("*") || options.containsAll(keywords));
    }
  }

  private final Map<String, Member> members = new LinkedHashMap<>();
  private final Set<String> modules = new HashSet<>();
  private final Map<String, String> conventions = new HashMap<>();
  private final Map<String, Pattern> foreign = new LinkedHashMap<>();

  Library(Fields file) {
    file.required("conventions")
        .entries()
        .forEach(alias -> conventions.put(alias.key(), alias.text()));
    file.required("foreign")
        .entries()
        .forEach(mark -> foreign.put(mark.key(), Pattern.compile(mark.text())));
    for (Node section : file.required("library").entries()) {
      if (section.isScalar()) {
        add("", section);
      } else {
        for (String prefix : section.key().split(" ")) {
          section.entries().forEach(entry -> add(prefix.equals("''") ? "" : prefix, entry));
        }
      }
    }
  }

  /** An entry reads "names: operation [least[-most]] [options]". */
  private void add(String prefix, Node entry) {
    List<String> words = List.of(entry.text().split(" "));
    String[] counts = words.size() > 1 ? words.get(1).split("-") : new String[] {"-1"};
    for (String name : entry.key().split(" ")) {
      String path = prefix + name;
      for (int dot = path.indexOf('.', 1); dot > 0; dot = path.indexOf('.', dot + 1)) {
        modules.add(path.substring(0, dot));
      }
      members.put(
          path,
          new Member(
              name,
              words.get(0),
              Integer.parseInt(counts[0]),
              Integer.parseInt(counts[counts.length - 1]),
              Set.copyOf(words.subList(Math.min(2, words.size()), words.size()))));
    }
  }

  public Collection<Member> members() {
    return members.values();
  }

  public Optional<Member> find(String qualifiedName) {
    return Optional.ofNullable(members.get(qualifiedName));
  }

  /** Whether a path is a member, or leads to one. */
  public boolean knows(String path) {
    return members.containsKey(path)
        || modules.contains(path)
        || conventions.keySet().stream().anyMatch(alias -> alias.startsWith(path + "."));
  }

  /** The full names that a path may have where nothing in the text defines its start. */
  public List<String> byConvention(String path) {
    List<String> names = new ArrayList<>(List.of(path));
    conventions.forEach(
        (alias, module) -> {
          if (path.equals(alias) || path.startsWith(alias + ".")) {
            names.add(module + path.substring(alias.length()));
          }
        });
    return names;
  }

  /** The modules in which a bare name is sought, if the text imports none that is unknown. */
  public List<String> usualModules() {
    return Stream.ofNullable(conventions.get("*"))
        .flatMap(all -> Stream.of(all.split(" ")))
        .toList();
  }

  private long usedMembers(String library, String text) {
    return members.keySet().stream()
        .filter(
            path ->
                path.startsWith(library + OF)
                    && text.contains("." + path.substring(library.length() + 1) + "("))
        .count();
  }

  /** The libraries that a matrix of an unseen class may be from, the likeliest for a text first. */
  public List<String> foreignTo(String text) {
    return foreign.keySet().stream()
        .sorted(
            Comparator.<String, Boolean>comparing(
                    name -> !Objects.requireNonNull(foreign.get(name)).matcher(text).find())
                .thenComparingLong(name -> -usedMembers(name, text)))
        .toList();
  }
}
