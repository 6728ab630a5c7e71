package org.dynstiff.report;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.dynstiff.input.Numbers;

/** Rows of text under a header. Whatever a cell holds stays text in every format. */
public record Table(List<String> header, List<List<String>> rows) {
  public Table {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
  }

  /** Aligned columns for a terminal, with numbers to the right. */
  public String text() {
    List<StringBuilder> lines = new ArrayList<>();
    List<List<String>> all = withHeader();
    all.forEach(row -> lines.add(new StringBuilder()));
    for (int column = 0; column < header.size(); column++) {
      int width = 0;
      for (List<String> row : all) {
        width = Math.max(width, row.get(column).length());
      }
      boolean right = isNumeric(column);
      for (int i = 0; i < all.size(); i++) {
        String cell = all.get(i).get(column);
        String padding = " ".repeat(width - cell.length());
        lines.get(i).append(right ? padding + cell : cell + padding).append("  ");
      }
    }
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
    return text.toString();
  }

  public String csv() {
    StringBuilder text = new StringBuilder();
    for (List<String> row : withHeader()) {
      text.append(CSVFormat.DEFAULT.format(row.stream().map(Escape::spreadsheet).toArray()));
      text.append('\n');
    }
    return text.toString();
  }

  public String markdown() {
    List<String> rules = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      rules.add(isNumeric(column) ? "---:" : "---");
    }
    List<List<String>> lines = new ArrayList<>();
    withHeader().forEach(row -> lines.add(row.stream().map(Escape::markdown).toList()));
    lines.add(1, rules);
    StringBuilder text = new StringBuilder();
    lines.forEach(cells -> text.append("| ").append(String.join(" | ", cells)).append(" |\n"));
    return text.toString();
  }

  public String latex() {
    StringBuilder text = new StringBuilder("\\begin{tabular}{");
    for (int column = 0; column < header.size(); column++) {
      text.append(isNumeric(column) ? 'r' : 'l');
    }
    text.append("}\n\\hline\n").append(latexRow(header)).append("\\hline\n");
    rows.forEach(row -> text.append(latexRow(row)));
    return text.append("\\hline\n\\end{tabular}\n").toString();
  }

  private static String latexRow(List<String> row) {
    return String.join(" & ", row.stream().map(Table::latexCell).toList()) + " \\\\\n";
  }

  private static String latexCell(String cell) {
    return Numbers.decimal(cell).isPresent()
        ? "$" + cell.replaceFirst("e(.+)", " \\\\times 10^{$1}") + "$"
        : Escape.latex(cell);
  }

  private boolean isNumeric(int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .allMatch(cell -> cell.isEmpty() || Numbers.decimal(cell).isPresent());
  }

  private List<List<String>> withHeader() {
    List<List<String>> all = new ArrayList<>(rows);
    all.add(0, header);
    return all;
  }
}
