package gtlc.frontend.read;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import java.util.List;
import java.util.OptionalInt;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.UnbufferedTokenStream;

/** The base of the generated parser: what the actions in {@code DataParser.g4} call. */
public abstract class DataBuilder extends Parser {
  private final Tokens tokens;
  private int depth;

  DataBuilder(TokenStream input) {
    super(input);
    tokens = (Tokens) input.getTokenSource();
  }

  /** The data of a source. Throws a {@link Rejection} at the first fault in its brackets. */
  public static List<Datum> read(Source source) {
    if (source.text().length() > Limits.MAX_TOKENS) {
      // A dry run meets the limit on tokens before a tree of that many fills the memory.
      new Tokens(source).skipAll();
    }
    Tokens tokens = new Tokens(source);
    DataParser parser = new DataParser(new UnbufferedTokenStream<>(tokens));
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new SyntaxErrors(tokens));
    return parser.program().data;
  }

  /**
   * How many more brackets a text opens than it closes. Empty if it ends in a string or a comment.
   */
  public static OptionalInt openBrackets(Source source) {
    Tokens tokens = new Tokens(source);
    int open = 0;
    try {
      for (int type = tokens.nextToken().getType();
          type != Token.EOF;
          type = tokens.nextToken().getType()) {
        switch (type) {
          case DataLexer.OPEN_ROUND, DataLexer.OPEN_SQUARE, DataLexer.OPEN_CURLY -> open++;
          case DataLexer.CLOSE_ROUND, DataLexer.CLOSE_SQUARE, DataLexer.CLOSE_CURLY -> open--;
          default -> {}
        }
      }
      return OptionalInt.of(open);
    } catch (Rejection unclosed) {
      return OptionalInt.empty();
    }
  }

  static Rejection tooDeep(Span span) {
    return new Rejection(
        Code.LIMIT.at(span, "the nesting here is deeper than the limit of " + Limits.MAX_NESTING));
  }

  final void descend(Token opener) {
    if (++depth > Limits.MAX_NESTING) {
      throw tooDeep(tokens.span(opener));
    }
  }

  final void ascend() {
    depth--;
  }

  final Datum atom(Token token) {
    Datum.Kind kind =
        switch (token.getType()) {
          case DataLexer.INTEGER -> Datum.Kind.INTEGER;
          case DataLexer.DECIMAL -> Datum.Kind.DECIMAL;
          case DataLexer.FRACTION -> Datum.Kind.FRACTION;
          case DataLexer.BOOLEAN -> Datum.Kind.BOOLEAN;
          case DataLexer.CHARACTER -> Datum.Kind.CHARACTER;
          case DataLexer.STRING -> Datum.Kind.STRING;
          default -> Datum.Kind.NAME;
        };
    return new Datum.Atom(tokens.source(), token.getStartIndex(), token.getStopIndex() + 1, kind);
  }

  final Datum bracketed(Token open, List<Datum> items, Token close) {
    return new Datum.Group(
        tokens.source(), open.getStartIndex(), close.getStopIndex() + 1, List.copyOf(items));
  }
}
