package gtlc.frontend.derive;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes derivations as a LaTeX document in plain ASCII, which needs only the standard packages.
 */
public final class Latex {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage{amsmath,graphicx}
      \\usepackage[landscape,margin=15mm]{geometry}
      \\frenchspacing
      \\newcommand{\\infer}[3]{\\dfrac{#2}{#3}\\,\\text{\\scriptsize #1}}
      \\newcommand{\\cast}[1]{\\boxed{#1}} % A premise that becomes a cast.
      \\newcommand{\\derivation}[1]{\\sbox0{$#1$}%
        \\[\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\\]}
      \\begin{document}
      """;

  private static final Map<String, String> SYMBOLS =
      Map.of(
          "Γ",
          "\\Gamma",
          "⊢",
          "\\vdash",
          "∼",
          "\\sim",
          "…",
          "\\ldots",
          "λ",
          "\\lambda",
          "μ",
          "\\mu",
          "★",
          "\\star",
          "⋆",
          "\\star",
          "→",
          "\\to",
          "⇒",
          "\\Rightarrow");

  private final StringBuilder out = new StringBuilder(PREAMBLE);

  private Latex() {}

  public static String of(List<Proof> proofs) {
    Latex latex = new Latex();
    for (Proof proof : proofs) {
      latex.out.append("\\derivation{\n");
      latex.write(proof, "  ");
      latex.out.append("}\n");
    }
    return latex.out + "\\end{document}\n";
  }

  private void write(Proof proof, String indent) {
    String conclusion = formula(proof.conclusion());
    if (proof.rule().equals(TypingDerivation.CAST)) {
      out.append(indent).append("\\cast{").append(conclusion).append("}\n");
      return;
    }
    out.append(indent).append("\\infer{").append(proof.rule()).append("}{");
    String before = "\n";
    for (Proof premise : proof.premises()) {
      out.append(before);
      write(premise, indent + "  ");
      before = indent + "  \\quad\n";
    }
    out.append(proof.premises().isEmpty() ? "" : indent)
        .append("}{")
        .append(conclusion)
        .append("}\n");
  }

  /** Symbols are set as mathematics, and the text between them as code. */
  private static String formula(String text) {
    StringBuilder formula = new StringBuilder();
    StringBuilder code = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      String symbol = SYMBOLS.get(Character.toString(c));
      if (symbol == null) {
        code.append(escaped(c));
      } else {
        formula.append(asCode(code)).append(symbol).append(' ');
        code.setLength(0);
      }
    }
    return formula.append(asCode(code)).toString().strip();
  }

  private static String asCode(StringBuilder code) {
    String text = code.toString().strip();
    return text.isEmpty() ? "" : "\\texttt{" + text + "} ";
  }

  private static String escaped(int c) {
    if (c > '~') {
      return "<U+" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ">";
    }
    return "\\{}$&#^_~%`\"".indexOf(c) >= 0 ? "\\symbol{" + c + "}" : Character.toString(c);
  }
}
