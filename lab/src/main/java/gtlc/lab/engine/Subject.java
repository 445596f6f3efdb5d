package gtlc.lab.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import gtlc.frontend.source.Source;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A program to test, and the standard input that it gets. */
public record Subject(String name, String text, String base64Input) {
  private static final Pattern INPUT_LINE =
      Pattern.compile("^(?:;;|--) in: ?(.*)$", Pattern.MULTILINE);

  public static Subject of(Source source, byte[] input) {
    return new Subject(source.name(), source.text(), Base64.getEncoder().encodeToString(input));
  }

  /** With the input that the program's {@code ;; in:} lines give, if any. */
  public static Subject of(Source source) {
    String input =
        INPUT_LINE
            .matcher(source.text())
            .results()
            .map(line -> line.group(1) + "\n")
            .collect(Collectors.joining());
    return of(source, input.getBytes(UTF_8));
  }

  public Source source() {
    return Source.of(name, text);
  }

  public byte[] input() {
    return Base64.getDecoder().decode(base64Input);
  }

  /** Another program, with the same input. */
  public Subject with(String otherName, String otherText) {
    return new Subject(otherName, otherText, base64Input);
  }
}
