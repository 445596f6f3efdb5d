package gtlc.lab.foreign;

import gtlc.castinsert.term.Strategy;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A user's line for the shell, made ready to run in another folder. No path is ever read as syntax:
 * one that is put in the text has only plain characters, and any other is passed in a variable.
 */
public final class CommandText {
  public static final String FILE = "{}";
  public static final String STRATEGY = "{casts}";

  /** The variable that holds the folder in which gtlc was started. */
  static final String START = "GTLC_START";

  private static final Pattern PLAIN = Pattern.compile("[\\w./][\\w./-]*");

  /** A whole word that is not an option, or a whole item of a list such as a class path. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![^\\s=:;&|(<>'\"])[\\p{L}\\p{N}_.][\\p{L}\\p{N}_./+-]*(?![^\\s:;&|)<>'\"*])");

  private static final Pattern BEFORE_OUTPUT =
      Pattern.compile(
          "(?:(?<!\\S)(?:-o|--out|--output)[\\s=]+|>\\s*)['\"]?(?:\\./)?([^\\s;&|)'\"]+)");

  private final String text;

  /**
   * A relative path to something in the start folder goes on leading there, unless it is written
   * to.
   */
  CommandText(String command, Path start) {
    Set<String> outputs =
        BEFORE_OUTPUT
            .matcher(command)
            .results()
            .map(each -> each.group(1))
            .collect(Collectors.toSet());
    text =
        WORD.matcher(command)
            .replaceAll(
                word -> {
                  String before = command.substring(0, word.start());
                  boolean isOutput = outputs.contains(word.group().replaceFirst("^\\./", ""));
                  boolean leadsThere =
                      !isOutput && isPath(word.group(), before) && exists(start, word.group());
                  return Matcher.quoteReplacement(
                      (leadsThere ? startFolder(before) + "/" : "") + word.group());
                });
  }

  /** At the start of a command, a word without a slash is looked for on the PATH. */
  private static boolean isPath(String word, String before) {
    boolean startsCommand = before.matches("(?s)(.*[;&|(\n])?\\s*");
    return word.contains("/") || (word.contains(".") && !startsCommand);
  }

  private static boolean exists(Path start, String word) {
    try {
      return Files.exists(start.resolve(word));
    } catch (InvalidPathException unspellable) {
      return false;
    }
  }

  /** The variable's value, quoted as the text so far needs it to be. */
  private static String startFolder(String before) {
    char quote = ' ';
    for (int i = 0; i < before.length(); i++) {
      char next = before.charAt(i);
      if (next == '\\' && quote != '\'') {
        i++;
      } else if (next == quote || (quote == ' ' && (next == '\'' || next == '"'))) {
        quote = next == quote ? ' ' : next;
      }
    }
    String reference = "\"$" + START + "\"";
    return quote == ' ' ? reference : quote + reference + quote;
  }

  /** For a file in the folder that the command runs in, whose path from there is plain. */
  String forFile(Path folder, Path file, Strategy strategy) {
    String path =
        PLAIN.matcher(file.toString()).matches() ? file.toString() : "./" + folder.relativize(file);
    return text.replace(STRATEGY, strategy.toString()).replace(FILE, path);
  }

  /** The text as one word for a POSIX shell. */
  public static String quote(Object text) {
    String word = text.toString();
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
