package gtlc.lab.report;

import gtlc.runtime.outcome.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cells of plain text, and the ways to print them.
 *
 * @param words the columns that hold words and align left; the others hold figures
 */
public record Table(List<String> header, List<List<String>> rows, Set<Integer> words) {
  public String text() {
    List<List<String>> all = new ArrayList<>(List.of(header));
    rows.forEach(row -> all.add(row.stream().map(Text::printable).toList()));
    int[] widths =
        IntStream.range(0, header.size())
            .map(i -> all.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> row : all) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append(words.contains(i) ? row.get(i) + padding : padding + row.get(i)).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  String markdown() {
    StringBuilder text = new StringBuilder(markdownRow(header)).append('|');
    for (int i = 0; i < header.size(); i++) {
      text.append(words.contains(i) ? "---|" : "--:|");
    }
    text.append('\n');
    rows.forEach(row -> text.append(markdownRow(row)));
    return text.toString();
  }

  private static String markdownRow(List<String> row) {
    return row.stream().map(Escape::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  String html() {
    StringBuilder html = new StringBuilder("<div class=\"scroll\" tabindex=\"0\"><table>\n");
    html.append("<thead>").append(htmlRow("th", header)).append("</thead>\n<tbody>\n");
    rows.forEach(row -> html.append(htmlRow("td", row)));
    return html.append("</tbody></table></div>\n").toString();
  }

  private String htmlRow(String tag, List<String> row) {
    StringBuilder html = new StringBuilder("<tr>");
    for (int i = 0; i < row.size(); i++) {
      html.append("<" + tag + (words.contains(i) ? " class=\"words\">" : ">"));
      html.append(Escape.html(row.get(i))).append("</" + tag + ">");
    }
    return html.append("</tr>\n").toString();
  }
}
