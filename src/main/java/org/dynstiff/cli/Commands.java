package org.dynstiff.cli;

import java.util.List;

/**
 * The register of commands. Only the one that runs is shown to picocli, which shortens the start.
 */
final class Commands {
  private record Entry(String name, Class<?> type) {}

  private static final List<Entry> ALL =
      List.of(
          new Entry("derive", DeriveCommand.class),
          new Entry("matrix", MatrixCommand.class),
          new Entry("radius", RadiusCommand.class),
          new Entry("table", TableCommand.class),
          new Entry("audit", AuditCommand.class),
          new Entry("check", CheckCommand.class),
          new Entry("static", StaticCommand.class),
          new Entry("modes", ModesCommand.class),
          new Entry("buckling", BucklingCommand.class),
          new Entry("harmonic", HarmonicCommand.class),
          new Entry("transient", TransientCommand.class),
          new Entry("regenerate", RegenerateCommand.class),
          new Entry("theories", TheoriesCommand.class),
          new Entry("example", ExampleCommand.class),
          new Entry("completion", CompletionCommand.class));

  static final List<String> NAMES = ALL.stream().map(Entry::name).toList();

  private Commands() {}

  static boolean readsModel(String name) {
    return NAMES.contains(name) && ModelCommand.class.isAssignableFrom(named(name));
  }

  static Class<?> named(String name) {
    return ALL.get(NAMES.indexOf(name)).type();
  }
}
