package gtlc.frontend;

import java.util.List;

/** The text of a program, and the name that messages call it by. */
public final class Source {
  private final String name;
  private final String text;
  private final List<String> lines;

  private Source(String name, String text) {
    this.name = name;
    this.text = text;
    this.lines = text.lines().toList();
  }

  public static Source of(String name, String text) {
    return new Source(name, text);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The line with this number, from 1 and without its ending; empty past the end of the text. */
  public String line(int number) {
    return number <= lines.size() ? lines.get(number - 1) : "";
  }
}
