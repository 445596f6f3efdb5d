package gtlc.cli.bench;

import gtlc.cli.shell.CommandFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Between a command's words and the line that a POSIX shell would read as them. Nothing is
 * expanded.
 */
final class ShellWords {
  private static final Pattern PIECE =
      Pattern.compile("\\G(?:(\\s+)|'([^']*)'|\"([^\"]*)\"|\\\\(.)|([^\\s'\"\\\\]+))");

  private ShellWords() {}

  /** The option is named if a quotation is not closed. */
  static List<String> split(String option, String line) {
    List<String> words = new ArrayList<>();
    Matcher piece = PIECE.matcher(line);
    boolean isInWord = false;
    int end = 0;
    for (; piece.find(); end = piece.end()) {
      boolean continues = isInWord;
      isInWord = piece.group(1) == null;
      if (isInWord) {
        String text =
            IntStream.rangeClosed(2, piece.groupCount())
                .mapToObj(piece::group)
                .filter(Objects::nonNull)
                .collect(Collectors.joining());
        words.add(continues ? words.remove(words.size() - 1) + text : text);
      }
    }
    if (end < line.length()) {
      throw CommandFailure.usage(
          option + " has a quotation that is not closed: " + line.substring(end));
    }
    return words;
  }

  static String join(List<String> words) {
    return words.stream()
        .map(
            word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
