package org.dynstiff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands and the Java that the README and the manual show, and follows their links. */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(sh|java)\\n(.*?)^```\\n(?:\\s*^```text\\n(.*?)^```)?");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted()).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRunAndPrintWhatIsShown(Path page) throws Exception {
    Matcher block = BLOCK.matcher(Files.readString(page));
    while (block.find()) {
      String printed = block.group(1).equals("sh") ? shell(block.group(2)) : java(block.group(2));
      if (block.group(3) != null) {
        assertShown(printed, block.group(3));
      }
    }
  }

  private static void assertShown(String printed, String shown) {
    List<String> lines = printed.lines().map(String::stripTrailing).toList();
    int from = 0;
    for (String part : shown.split("(?m)^\\.\\.\\.\\n")) {
      List<String> wanted = part.lines().toList();
      int at = Collections.indexOfSubList(lines.subList(from, lines.size()), wanted);
      assertThat(at).as("%s%nis not in%n%s", part, printed).isNotNegative();
      from += at + wanted.size();
    }
  }

  private String shell(String script) {
    StringBuilder printed = new StringBuilder();
    for (String line :
        script
            .replace("\\\n", " ")
            .lines()
            .filter(text -> text.startsWith("./dynstiff "))
            .toList()) {
      List<String> words = new ArrayList<>();
      for (String word :
          WORD.matcher(line.replaceFirst("\\s+#.*", ""))
              .results()
              .skip(1)
              .map(found -> found.group())
              .toList()) {
        boolean target = !words.isEmpty() && words.get(words.size() - 1).matches("--out|--plot");
        boolean written = word.matches("[\\w.-]+\\.\\w+") && Files.exists(folder.resolve(word));
        words.add(
            target || written
                ? folder.resolve(word).toString()
                : word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
      }
      Run run = Run.of(words.toArray(String[]::new));
      assertThat(run.status())
          .as("%s%n%s", line, run.err())
          .isEqualTo(line.endsWith("# exits 1") ? 1 : 0);
      printed.append(run.out());
    }
    return printed.toString();
  }

  private String java(String source) throws Exception {
    String name =
        Pattern.compile("class (\\w+)")
            .matcher(source)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    String[] arguments = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), file.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    if (!source.contains("void main")) {
      assertThat(Path.of("examples/junit-project/src/test/java", name + ".java"))
          .hasContent(source);
      return "";
    }
    PrintStream standard = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(standard);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    Matcher link =
        Pattern.compile("\\]\\(([\\w./-]*)(?:#([\\w-]+))?\\)").matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(target).content().containsIgnoringCase("# " + link.group(2).replace('-', ' '));
      }
    }
    assertThat(Path.of("README.md"))
        .content()
        .contains(page.endsWith("README.md") ? "# dynstiff" : "(" + page + ")");
  }
}
