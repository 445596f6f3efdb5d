package gtlc.lab.lattice;

import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Overwrites written types with Dyn. The rest of each is blanked out, so that every line number
 * stays, and every column too unless the type was shorter than the word.
 */
final class Erasure {
  private static final String DELIMITERS = "()[]{};\"";
  private static final Pattern TYPE_BINDING =
      Pattern.compile("[(\\[{]\\s*(?:define-type|Rec|μ)\\s+(Dyn|★|⋆)(?=[\\s(\\[{;])");

  private Erasure() {}

  /** In each file the spans are in order and do not overlap. */
  static Bundle erase(Bundle program, List<Span> types) {
    String dyn = spellingOfDyn(program);
    Map<Source, List<Span>> byFile = types.stream().collect(Collectors.groupingBy(Span::source));
    return program.map(file -> erase(file, byFile.getOrDefault(file, List.of()), dyn));
  }

  private static Source erase(Source source, List<Span> types, String dyn) {
    String text = source.text();
    StringBuilder erased = new StringBuilder(text.length());
    int done = 0;
    for (Span type : types) {
      erased.append(text, done, type.startOffset());
      done = type.endOffset();
      String word = endsInName(erased) ? " " + dyn : dyn;
      erased.append(word).append(blank(type.text(), word.length()));
      if (endsInName(erased) && done < text.length() && isInName(text.charAt(done))) {
        erased.append(' ');
      }
    }
    return Source.of(source.name(), erased.append(text, done, text.length()).toString());
  }

  /** Spaces and line breaks in the shape of the text, less the first columns of its first line. */
  private static String blank(String text, int columns) {
    String blank = text.replaceAll("[^\r\n]", " ");
    int start = 0;
    while (start < Math.min(columns, blank.length()) && blank.charAt(start) == ' ') {
      start++;
    }
    return blank.substring(start);
  }

  /** A program may give a type of its own the name Dyn. */
  private static String spellingOfDyn(Bundle program) {
    List<String> taken =
        program.files().stream()
            .flatMap(file -> TYPE_BINDING.matcher(file.text()).results())
            .map(each -> each.group(1))
            .toList();
    return Stream.of("Dyn", "★", "⋆")
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElse("Dyn");
  }

  private static boolean endsInName(StringBuilder text) {
    return !text.isEmpty() && isInName(text.charAt(text.length() - 1));
  }

  private static boolean isInName(char c) {
    return !Character.isWhitespace(c) && DELIMITERS.indexOf(c) < 0;
  }
}
