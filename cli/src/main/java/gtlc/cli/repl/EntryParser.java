package gtlc.cli.repl;

import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine which word the cursor is in, and whether Enter ends the entry. */
record EntryParser(boolean continues) implements Parser {
  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (continues
        && context == ParseContext.ACCEPT_LINE
        && Directive.openBrackets(line).orElse(1) > 0) {
      throw new EOFError(-1, -1, "the entry goes on");
    }
    int start = cursor;
    while (start > 0 && isInWord(line.charAt(start - 1))) {
      start--;
    }
    int end = cursor;
    while (end < line.length() && isInWord(line.charAt(end))) {
      end++;
    }
    return new Word(line, cursor, line.substring(start, end), cursor - start);
  }

  private static boolean isInWord(char c) {
    return !Character.isWhitespace(c) && "()[]{};\"".indexOf(c) < 0;
  }

  @Override
  public boolean isEscapeChar(char c) {
    return false;
  }

  private record Word(String line, int cursor, String word, int wordCursor)
      implements CompletingParsedLine {
    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return wordCursor;
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
