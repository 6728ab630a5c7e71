package org.dynstiff.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dynstiff.analysis.Models.assertClose;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.dynstiff.Run;
import org.dynstiff.analysis.Models;
import org.dynstiff.model.Section;
import org.dynstiff.model.Section.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  private static final String MODEL =
      """
      materials:
        acier-trempé: {E: 1.0e+7, rho: 0.002}
      nodes:
        1: [0]
        18.60: [5]
      members:
        - {id: tôle, type: bar, nodes: [1, 18.60], material: acier-trempé, section: {A: 0.5}}
      supports:
        1: fixed
      loads:
        - {node: 18.60, fx: -1000, history: {csv: record.csv}}
      output: [18.60.ux]
      transient: {duration: 0.001, steps: 4}
      """;
  private static final String RECORD = "0,0\n0.0002,1.5\n0.0005,-1\n";

  @TempDir Path folder;

  private Run run(String model, Charset charset, String record) throws IOException {
    Files.writeString(folder.resolve("record.csv"), record, charset);
    return Run.of(
        "transient",
        Files.writeString(folder.resolve("m.yaml"), model, charset).toString(),
        "--format",
        "json");
  }

  private Run run(String model) throws IOException {
    return run(model, StandardCharsets.UTF_8, RECORD);
  }

  @Test
  void filesAsPeopleSaveAndTypeThemGiveTheSameResult() throws IOException {
    JsonNode plain = run(MODEL).json();
    assertThat(plain.get("outputs").has("18.60.ux")).isTrue();
    String typed =
        MODEL
            .replace("1.0e+7", "1.0D+07")
            .replace("-1000", "\u22121e3")
            .replace("type: bar", "Type :  BAR")
            .replace("fixed", "Fixed")
            .replace(".ux", ".UX");
    assertThat(run("\uFEFF" + typed).json()).isEqualTo(plain);
    String spreadsheet =
        "Essai n°3\r\nt;f\r\n0;0\r\n\r\n# peak\r\n0,0002;1,5\r\n0,0005;-1\r\n;\r\n";
    assertThat(
            run(MODEL.replace("\n", "\r\n"), Charset.forName("windows-1252"), spreadsheet).json())
        .isEqualTo(plain);
    assertThat(run(MODEL, StandardCharsets.UTF_16, RECORD.replace(',', '\t')).json())
        .isEqualTo(plain);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(run(typed.replace("Fixed", "FIXED")).json()).isEqualTo(plain);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "[1, 18.60]      | [1, 18.6]            | m.yaml:7: member 'tôle': unknown node '18.6'",
        "material: acier | material: acer       | m.yaml:7: member 'tôle': unknown material",
        "[5]             | [0]                  | m.yaml:7: member 'tôle': it has zero length",
        "A: 0.5          | A: -0.5              | m.yaml:7: member 'tôle': 'A' is -0.5",
        ", rho: 0.002    | \"\"                 | m.yaml:7: member 'tôle': its material 'acier-trempé' has no density",
        "section:        | secton:              | did you mean 'section'?",
        "0.002           | 0,002                | m.yaml:2:",
        "[5]             | [5,5]                | m.yaml:5: '18.60' has 2 numbers",
        "1.0e+7          | 210 GPa              | m.yaml:2: 'E' = '210 GPa' is not a number",
        "1.0e+7          | .nan                 | m.yaml:2:",
        "{A: 0.5}        | {A: 0.5, a: 1}       | m.yaml:7: member 'tôle': the key 'A' is repeated",
        "{A: 0.5}        | {A: 1}, taper: {r: -1, m: 1} | use r > -1",
        "{A: 0.5}        | {A: [1, 2]}          | do not fix the taper",
        "{A: 0.5}        | {A: 1}, initial: {ux: log(x - 1)} | no finite, real value",
        "type: bar       | type: beam           | cannot bend on a line",
        "fx: -1000       | fy: -1000            | m.yaml:11: a model on a line has no uy or fy",
        "fx: -1000       | ux: 1                | only a support can be moved",
        "node: 18.60,  fx | member: tôle, at: 6, point: {fx: 1}, from | m.yaml:11:",
        "csv: record.csv | points: [[1, 0], [0.5, 1]] | m.yaml:11: the time 0.5 is out of order",
        "record.csv      | missing.csv          | m.yaml:11: no such record",
        "60.ux           | 60.fx                | m.yaml:12: there is no output '18.60.fx'",
        "steps: 4        | steps: 1e9           | limit of 1000000"
      })
  void nothingIsMisreadSilently(String from, String to, String message) throws IOException {
    run(MODEL.replace(from.replace(",  ", ", "), to)).assertRefused(message);
  }

  @Test
  void aRecordOutOfOrderNamesItsOwnLine() throws IOException {
    run(MODEL, StandardCharsets.UTF_8, "t,f\n0,0\n2,1\n1,1\n")
        .assertRefused("record.csv:4:", "out of order");
  }

  @Test
  void aSpreadsheetErrorIsNoComment() throws IOException {
    run(MODEL, StandardCharsets.UTF_8, "t,f\n0,0\n#VALUE!,1\n1,1\n")
        .assertRefused("record.csv:3:", "not a number");
  }

  @Test
  void aHeaderMayPutTheTimeSecond() throws IOException {
    assertThat(
            run(MODEL, StandardCharsets.UTF_8, "force,Time (s)\n0,0\n1.5,0.0002\n-1,0.0005\n")
                .json())
        .isEqualTo(run(MODEL).json());
  }

  @Test
  void severalFaultsAreReportedAtOnceWithoutTheirEchoes() throws IOException {
    String member = MODEL.lines().filter(line -> line.contains("id:")).findFirst().orElseThrow();
    Run run =
        run(
            MODEL
                .replace(member, member + "\n" + member)
                .replace("rho: 0.002", "rho: -1")
                .replace("1: fixed", "1: fixd"));
    run.assertRefused("m.yaml:2:", "m.yaml:8: the member 'tôle' is repeated", "m.yaml:10:");
    assertThat(run.err().lines()).hasSize(3);
  }

  private static Section section(String text) {
    return Models.beam("type: beam, section: " + text, "").members().get(0).section();
  }

  @Test
  void endValuesGiveTheTaperOfEquation2() {
    Section section = section("{A: [1, 8], J: [2, 64], I: [1, 32]}");
    assertClose(section.get(Property.A).at(0.5), 1e-14, Math.pow(1.5, 3));
    assertClose(section.get(Property.IP).at(0.5), 1e-14, 2 * Math.pow(1.5, 5));
    assertClose(section("{A: [1, 3], I: [2, 6]}").get(Property.IZ).at(0.5), 1e-14, 4);
    assertClose(section("{A: [1, 9], I: 1}, taper: {m: 2}").get(Property.IZ).at(0.5), 1e-14, 16);
  }

  @Test
  void shapesHaveTheirHandbookProperties() {
    // Saint-Venant's coefficients for aspect ratios of 1, 2 and 10.
    Section rectangle = section("{shape: rectangle, width: 1, depth: [1, 10]}");
    assertClose(rectangle.get(Property.J).at(0), 1e-5, 0.140577);
    assertClose(rectangle.get(Property.J).at(1.0 / 9), 1e-5, 2 * 0.228682);
    assertClose(rectangle.get(Property.J).at(1), 1e-5, 10 * 0.312325);
    Section tube = section("{shape: tube, diameter: [4, 8], thickness: 1}");
    assertClose(tube.get(Property.A).at(0.5), 1e-14, Math.PI * (36 - 16) / 4);
    assertClose(tube.get(Property.J).at(0.5), 1e-14, Math.PI * (1296 - 256) / 32);
    Section girder = section("{shape: i-section, depth: [8, 12], width: 6, web: 1, flange: 2}");
    assertClose(girder.get(Property.IZ).at(0.5), 1e-14, (6 * 1000 - 5 * 216) / 12.0);
    assertClose(girder.get(Property.IY).at(0.5), 1e-14, (4 * 216 + 6) / 12.0);
    assertClose(girder.get(Property.J).at(0.5), 1e-14, (2 * 6 * 8 + 6) / 3.0);
  }
}
