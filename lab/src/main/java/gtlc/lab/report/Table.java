package gtlc.lab.report;

import gtlc.lab.results.Figures;
import gtlc.lab.results.Statistics.Estimate;
import gtlc.runtime.outcome.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cells under a header, and the ways to print them. Words align left, and figures right. */
public record Table(List<String> header, List<List<Cell>> rows) {
  /** A paper that loads booktabs gets its rules, and any other gets plain ones. */
  private static final String RULES =
      "\\providecommand{\\toprule}{\\hline}\\providecommand{\\midrule}{\\hline}\\providecommand{\\bottomrule}{\\hline}%\n";

  private boolean isWords(int column) {
    return rows.stream().allMatch(row -> row.get(column).figure() == null);
  }

  private static List<String> texts(List<Cell> row) {
    return row.stream().map(Cell::text).toList();
  }

  private String eachColumn(String words, String figures) {
    return IntStream.range(0, header.size())
        .mapToObj(i -> isWords(i) ? words : figures)
        .collect(Collectors.joining());
  }

  public String text() {
    List<List<String>> all = new ArrayList<>(List.of(header));
    rows.forEach(row -> all.add(texts(row).stream().map(Text::printable).toList()));
    int[] widths =
        IntStream.range(0, header.size())
            .map(i -> all.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> row : all) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append(isWords(i) ? row.get(i) + padding : padding + row.get(i)).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  String markdown() {
    StringBuilder text =
        new StringBuilder(markdownRow(header) + "|" + eachColumn("---|", "--:|") + "\n");
    rows.forEach(row -> text.append(markdownRow(texts(row))));
    return text.toString();
  }

  private static String markdownRow(List<String> row) {
    return row.stream().map(Escape::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  String html() {
    StringBuilder html = new StringBuilder("<div class=\"scroll\" tabindex=\"0\"><table>\n");
    html.append("<thead>").append(htmlRow("th", header)).append("</thead>\n<tbody>\n");
    rows.forEach(row -> html.append(htmlRow("td", texts(row))));
    return html.append("</tbody></table></div>\n").toString();
  }

  private String htmlRow(String tag, List<String> row) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int i = 0; i < row.size(); i++) {
      html.append("<" + tag + (isWords(i) ? " class=\"words\">" : ">"));
      html.append(Escape.html(row.get(i))).append("</" + tag + ">");
    }
    return html.append("</tr>\n").toString();
  }

  /** A {@code tabular} that needs no package. */
  String latex() {
    StringBuilder text =
        new StringBuilder(RULES + "\\begin{tabular}{" + eachColumn("l", "r") + "}\n\\toprule\n");
    text.append(latexRow(header.stream().map(Escape::latex))).append("\\midrule\n");
    rows.forEach(row -> text.append(latexRow(row.stream().map(Table::latex))));
    return text.append("\\bottomrule\n\\end{tabular}\n").toString();
  }

  /** The hyphen of an interval, or of a missing figure, is a dash. */
  private static String latex(Cell cell) {
    String text = Escape.latex(cell.text());
    return cell.figure() == null ? text : text.replace("-", "--");
  }

  private static String latexRow(Stream<String> row) {
    return row.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** Figures are bare numbers, or empty. The ends of an interval have columns of their own. */
  String csv() {
    List<List<String>> lines =
        Stream.<List<String>>generate(ArrayList::new).limit(rows.size() + 1).toList();
    for (int i = 0; i < header.size(); i++) {
      int column = i;
      boolean estimated = rows.stream().anyMatch(row -> row.get(column).estimated());
      for (String suffix : estimated ? List.of("", " low", " high") : List.of("")) {
        lines.get(0).add(Escape.csv(header.get(column) + suffix));
      }
      for (int row = 0; row < rows.size(); row++) {
        lines.get(row + 1).addAll(fields(rows.get(row).get(column)).subList(0, estimated ? 3 : 1));
      }
    }
    return lines.stream()
        .map(line -> String.join(",", line) + "\r\n")
        .collect(Collectors.joining());
  }

  private static List<String> fields(Cell cell) {
    Estimate figure = cell.figure();
    if (figure == null) {
      return List.of(Escape.csv(cell.text()), "", "");
    }
    return figure.low() < figure.high()
        ? List.of(field(figure.value()), field(figure.low()), field(figure.high()))
        : List.of(field(figure.value()), "", "");
  }

  private static String field(double value) {
    return Double.isFinite(value) ? Figures.decimal(value, 4).replaceFirst("\\.?0+$", "") : "";
  }
}
