package gtlc.frontend.derive;

import java.util.List;

/**
 * A derivation, as it is shown to a reader.
 *
 * @param remark what else there is to say of the conclusion, or nothing
 */
public record Proof(String rule, String conclusion, String remark, List<Proof> premises) {
  private static final int RULE_WIDTH = 8;
  private static final int DEEPEST_INDENT = 72;

  public Proof(String rule, String conclusion, List<Proof> premises) {
    this(rule, conclusion, "", premises);
  }

  /** Each conclusion on a line, with its premises indented below it. */
  public String tree() {
    StringBuilder out = new StringBuilder();
    draw("", "", out);
    return out.toString();
  }

  private void draw(String branch, String indent, StringBuilder out) {
    out.append(branch).append(rule).append(" ".repeat(2 + Math.max(0, RULE_WIDTH - rule.length())));
    out.append(conclusion).append(remark.isEmpty() ? "" : "    " + remark).append('\n');
    for (int i = 0; i < premises.size(); i++) {
      boolean last = i == premises.size() - 1;
      String deeper = indent.length() < DEEPEST_INDENT ? indent + (last ? "   " : "│  ") : indent;
      premises.get(i).draw(indent + (last ? "└─ " : "├─ "), deeper, out);
    }
  }
}
