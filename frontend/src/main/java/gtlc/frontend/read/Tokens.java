package gtlc.frontend.read;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.runtime.launch.DeepThread;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * The generated lexer, made to reject what is unclosed or past a limit.
 *
 * <p>Note [The lexer sees ASCII]. ANTLR caches its decisions for ASCII only, and is many times
 * slower on anything else. No token depends on such a character except as white space or as part of
 * a name, so the lexer gets a copy of the text with a space or an underscore in its place. A
 * token's indexes are then offsets into the real text.
 */
final class Tokens extends DataLexer {
  private final Source source;
  private final byte[] ascii;
  private int count;
  private int commentStart;

  Tokens(Source source) {
    this(source, asAscii(source));
  }

  private Tokens(Source source, byte[] ascii) {
    super(CodePointCharStream.fromBuffer(CodePointBuffer.withBytes(ByteBuffer.wrap(ascii))));
    this.source = source;
    this.ascii = ascii;
  }

  private static byte[] asAscii(Source source) {
    String text = source.text();
    byte[] ascii = new byte[text.length()];
    for (int i = 0; i < ascii.length; i++) {
      char c = text.charAt(i);
      ascii[i] = (byte) (c >= ' ' && c < 0x80 ? c : isBlank(c) ? ' ' : c < 0x80 ? c : '_');
    }
    if (text.startsWith("#!")) {
      Arrays.fill(ascii, 0, source.lineEnd(1), (byte) ' ');
    }
    return ascii;
  }

  /** White space that does not end a line. Joined files have byte-order marks in the middle. */
  private static boolean isBlank(char c) {
    return c == '\t'
        || c == '\f'
        || c == 0x0B
        || c == 0x85
        || c == 0xFEFF
        || Character.isSpaceChar(c);
  }

  @Override
  public void pushMode(int mode) {
    if (_modeStack.isEmpty()) {
      commentStart = _tokenStartCharIndex;
    } else if (_modeStack.size() == Limits.MAX_NESTING) {
      throw DataBuilder.tooDeep(source.span(_tokenStartCharIndex, _tokenStartCharIndex + 2));
    }
    super.pushMode(mode);
  }

  @Override
  public Token nextToken() {
    DeepThread.poll();
    Token token = scan();
    switch (token.getType()) {
      case Token.EOF -> {
        if (_mode != DEFAULT_MODE) {
          Span opener = source.span(commentStart, commentStart + 2);
          throw new Rejection(
              Code.UNCLOSED
                  .at(opener, "this comment is never closed")
                  .withHint("end it with `|#`; comments nest, so each `#|` needs its own"));
        }
      }
      case UNCLOSED_QUOTE ->
          throw new Rejection(
              Code.UNCLOSED
                  .at(span(token), "this string is never closed")
                  .withHint("end it with a straight quote, `\"`"));
      case CLOSE_ROUND, CLOSE_SQUARE, CLOSE_CURLY -> {}
      default -> {
        if (++count > Limits.MAX_TOKENS) {
          String limit = Limits.MAX_TOKENS + " names, literals and opening brackets";
          throw new Rejection(
              Code.LIMIT.at(span(token), "the program is longer than the limit of " + limit));
        }
      }
    }
    return token;
  }

  /** Spaces and brackets are most of a program, and need no run of the lexer's automaton. */
  private Token scan() {
    int at = _input.index();
    while (at < ascii.length && (ascii[at] == ' ' || ascii[at] == '\n')) {
      at++;
    }
    int bracket = at < ascii.length ? bracket(ascii[at]) : Token.INVALID_TYPE;
    if (bracket == Token.INVALID_TYPE) {
      _input.seek(at);
      return super.nextToken();
    }
    _input.seek(at + 1);
    return new CommonToken(_tokenFactorySourcePair, bracket, Token.DEFAULT_CHANNEL, at, at);
  }

  private static int bracket(byte character) {
    return switch (character) {
      case '(' -> OPEN_ROUND;
      case ')' -> CLOSE_ROUND;
      case '[' -> OPEN_SQUARE;
      case ']' -> CLOSE_SQUARE;
      default -> Token.INVALID_TYPE;
    };
  }

  void skipAll() {
    Token token;
    do {
      token = nextToken();
    } while (token.getType() != Token.EOF);
  }

  Source source() {
    return source;
  }

  Span span(Token token) {
    return source.span(token.getStartIndex(), token.getStopIndex() + 1);
  }
}
