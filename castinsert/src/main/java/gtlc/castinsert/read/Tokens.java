package gtlc.castinsert.read;

import gtlc.castinsert.print.Spelling;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.FileNames;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.runtime.outcome.Boundary;
import gtlc.runtime.outcome.Text;
import java.util.HashMap;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** What the tokens of a .cast file stand for: places, labels, names and constants. */
final class Tokens {
  private static final int LONGEST_COORDINATE = 9;

  private final Source file;
  private final boolean namesAreRelative;
  private final Map<String, Source> namedFiles = new HashMap<>();
  private String originName;

  /** As it is written, since other names are relative to that. */
  private String writtenOrigin;

  /** See {@link CastReader#read(Source, boolean)}. */
  Tokens(Source file, boolean namesAreRelative) {
    this.file = file;
    this.namesAreRelative = namesAreRelative;
    this.originName = file.name();
    this.writtenOrigin = file.name();
  }

  /**
   * Makes written positions refer to the file that this string names, whose text is not at hand.
   */
  Source declareOrigin(Token string) {
    writtenOrigin = unquote(string);
    originName = fileName(string.getText(), string);
    return named(originName);
  }

  Span start() {
    return file.span(0, 0);
  }

  Span span(Token token) {
    return span(token, token);
  }

  Span span(ParserRuleContext tree) {
    return span(tree.start, tree.stop);
  }

  Span span(Token first, Token last) {
    int length = last.getStopIndex() - last.getStartIndex() + 1;
    int end = last.getCharPositionInLine() + 1 + length;
    return new Span(file, first.getLine(), first.getCharPositionInLine() + 1, last.getLine(), end);
  }

  /** The place that is written as @LINE:COL or @"FILE":LINE:COL, or else the default. */
  Span position(@Nullable TerminalNode position, Span otherwise) {
    if (position == null) {
      return otherwise;
    }
    Token token = position.getSymbol();
    String text = token.getText();
    int beforeColumn = text.lastIndexOf(':');
    int beforeLine = Math.max(0, text.lastIndexOf(':', beforeColumn - 1));
    String name = beforeLine == 0 ? originName : fileName(text.substring(1, beforeLine), token);
    int line = coordinate(text.substring(beforeLine + 1, beforeColumn), token);
    int column = coordinate(text.substring(beforeColumn + 1), token);
    return new Span(named(name), line, column, line, column + 1);
  }

  /** The label, which is at the given token unless it has a position. */
  Label label(CastParser.LabelContext label, Token blamed) {
    String text = label.STRING() == null ? null : unquote(label.STRING().getSymbol());
    CastParser.BoundaryContext modules = label.boundary();
    Boundary boundary =
        modules == null ? null : new Boundary(unquote(modules.from), unquote(modules.to));
    return new Label(
        position(label.POSITION(), span(blamed)), text, label.NOT() != null, boundary, null);
  }

  Strategy strategy(Token name) {
    return Strategy.named(name.getText())
        .orElseThrow(
            () ->
                new Rejection(
                    Code.UNBOUND_NAME
                        .at(
                            span(name),
                            "there is no strategy named " + Printable.quote(name.getText()))
                        .withHint("choose from " + Strategy.names())));
  }

  String name(CastParser.NameContext name) {
    return name.NAME() == null ? unquote(name.start) : name.start.getText();
  }

  Literal constant(Token token) {
    return switch (token.getType()) {
      case CastLexer.INTEGER -> new Literal.OfInt(integer(token));
      case CastLexer.FLOAT -> new Literal.OfFloat(Spelling.readFloat(token.getText()));
      case CastLexer.CHARACTER -> character(token);
      case CastLexer.UNIT -> new Literal.OfUnit();
      case CastLexer.TRUE -> new Literal.OfBool(true);
      case CastLexer.FALSE -> new Literal.OfBool(false);
      default -> throw new IllegalArgumentException("not a constant: " + token.getText());
    };
  }

  long integer(Token token) {
    try {
      return Long.parseLong(token.getText());
    } catch (NumberFormatException tooLong) {
      throw bad(token, Printable.quote(token.getText()) + " does not fit in the 64 bits of an Int");
    }
  }

  int index(CastParser.IndexContext index) {
    Token token = index.INTEGER().getSymbol();
    long value = integer(token);
    if (value < 0 || value >= Integer.MAX_VALUE) {
      throw bad(token, "no tuple has a field " + value);
    }
    return (int) value;
  }

  private Literal character(Token token) {
    int[] codePoints = unquote(token).codePoints().toArray();
    if (codePoints.length != 1 || Character.getType(codePoints[0]) == Character.SURROGATE) {
      throw bad(token, "a Char is one code point that is not a surrogate");
    }
    return new Literal.OfChar(codePoints[0]);
  }

  private int coordinate(String digits, Token token) {
    if (digits.length() > LONGEST_COORDINATE || Integer.parseInt(digits) == 0) {
      throw bad(token, "a line or a column counts from 1, and has at most nine digits");
    }
    return Integer.parseInt(digits);
  }

  private Source named(String name) {
    return namedFiles.computeIfAbsent(name, unseen -> Source.of(name, ""));
  }

  /** The name heads messages, so it must be safe to print. */
  private String fileName(String quoted, Token token) {
    String name = unquote(quoted, token);
    return Text.revealed(namesAreRelative ? FileNames.relative(writtenOrigin, name) : name);
  }

  private String unquote(Token token) {
    return unquote(token.getText(), token);
  }

  private String unquote(String quoted, Token token) {
    return Spelling.unquote(quoted)
        .orElseThrow(
            () -> bad(token, "a backslash must come before a quote, a backslash or u{HEX}"));
  }

  private Rejection bad(Token token, String message) {
    return new Rejection(Code.BAD_LITERAL.at(span(token), message));
  }
}
