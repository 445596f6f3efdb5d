package gtlc.runtime.io;

import gtlc.runtime.outcome.Fault;
import gtlc.runtime.outcome.Text;
import org.jspecify.annotations.Nullable;

/** Reads numbers, Booleans and characters. Like {@code scanf}, it leaves what follows them. */
final class TokenReader {
  /** The most characters that a message quotes, and so the most that are ever looked ahead. */
  private static final int LOOKAHEAD = 32;

  private final InputDecoder decoder;
  private final int[] ahead = new int[LOOKAHEAD];
  private int first;
  private int count;
  private int previous;

  /** The last thing that was read, if that is only the start of a number. */
  private @Nullable HalfReadNumber halfRead;

  TokenReader(InputDecoder decoder) {
    this.decoder = decoder;
  }

  // integer ::= sign? digit+
  long readInt() {
    skipSpace();
    if (!isDigit(peek(signLength(0)))) {
      throw unexpected("read-int", "an integer");
    }
    int sign = signLength(0) == 1 ? take() : 0;
    boolean negative = sign == '-';
    int digits = 0;
    long limit = negative ? Long.MIN_VALUE : -Long.MAX_VALUE;
    long negated = 0;
    while (isDigit(peek(0))) {
      int digit = take() - '0';
      if (negated < Long.MIN_VALUE / 10 || negated * 10 < limit + digit) {
        throw new Fault("read-int found an integer that does not fit in 64 bits");
      }
      negated = negated * 10 - digit;
      digits++;
    }
    if (HalfReadNumber.mayContinue(peek(0))) {
      String magnitude = Long.toUnsignedString(-negated);
      String zeros = "0".repeat(Math.min(digits - magnitude.length(), LOOKAHEAD));
      noteRest("read-int", (sign == 0 ? "" : Character.toString(sign)) + zeros + magnitude);
    }
    return negative ? negated : -negated;
  }

  // number ::= sign? (digit+ ('.' digit*)? | '.' digit+) ([eE] sign? digit+)?
  double readFloat() {
    skipSpace();
    int sign = signLength(0);
    if (!isDigit(peek(peek(sign) == '.' ? sign + 1 : sign))) {
      throw unexpected("read-float", "a number");
    }
    StringBuilder text = new StringBuilder();
    takeWithDigits(sign, text);
    if (peek(0) == '.') {
      takeWithDigits(1, text);
    }
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + signLength(1)))) {
      takeWithDigits(1 + signLength(1), text);
    }
    if (HalfReadNumber.mayContinue(peek(0))) {
      noteRest(
          "read-float",
          text.length() > LOOKAHEAD
              ? "..." + text.substring(text.length() - LOOKAHEAD)
              : text.toString());
    }
    return Double.parseDouble(text.toString());
  }

  /** Looks only at what has arrived: the program did not ask for more, and must not wait for it. */
  private void noteRest(String primitive, String read) {
    while (count < LOOKAHEAD && decoder.isReady()) {
      peek(count);
    }
    String rest = word(count);
    halfRead =
        HalfReadNumber.continues(read, rest) ? new HalfReadNumber(primitive, read, rest) : null;
  }

  @Nullable HalfReadNumber halfRead() {
    return halfRead;
  }

  boolean readBool() {
    skipSpace();
    if (takeWord("#t")) {
      takeWord("rue");
      return true;
    }
    if (takeWord("#f")) {
      takeWord("alse");
      return false;
    }
    throw unexpected("read-bool", "#t or #f");
  }

  int readChar() {
    halfRead = null;
    if (peek(0) == InputDecoder.END || peek(0) >= InputDecoder.MALFORMED) {
      throw unexpected("read-char", "a character");
    }
    return take();
  }

  private Fault unexpected(String primitive, String wanted) {
    return new Fault(primitive + " expected " + wanted + ", but found " + describeNext());
  }

  private String describeNext() {
    if (peek(0) == InputDecoder.END) {
      return "the end of the input";
    }
    if (peek(0) >= InputDecoder.MALFORMED) {
      String code = Integer.toHexString(peek(0) - InputDecoder.MALFORMED);
      return "0x" + code + ", which is no part of a character: save the input as UTF-8";
    }
    String quoted = "`" + Text.printable(word(LOOKAHEAD)) + "`";
    if (peek(0) == ',' && isDigit(peek(1))) {
      return quoted + ": a decimal comma is not read; write a point, and spaces between numbers";
    }
    if (peek(0) == '.' && isDigit(previous)) {
      return quoted + ", left over from the number before it";
    }
    return quoted;
  }

  /** What is ahead up to the next space, and at most this many characters of it. */
  private String word(int most) {
    StringBuilder word = new StringBuilder();
    int length = 0;
    while (length < most && peek(length) != InputDecoder.END && !isSpace(peek(length))) {
      int next = peek(length++);
      word.appendCodePoint(next < InputDecoder.MALFORMED ? next : 0xFFFD);
    }
    return length == LOOKAHEAD ? word + "..." : word.toString();
  }

  private void skipSpace() {
    halfRead = null;
    while (isSpace(peek(0))) {
      take();
    }
  }

  private static boolean isSpace(int c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    boolean windowsNoBreakSpace = c == InputDecoder.MALFORMED + 0xA0;
    return windowsNoBreakSpace || c == 0x85 || c == 0xFEFF || Character.isSpaceChar(c);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private int signLength(int offset) {
    return peek(offset) == '+' || peek(offset) == '-' ? 1 : 0;
  }

  /** Moves some characters, and the digits after them, to the text. */
  private void takeWithDigits(int characters, StringBuilder text) {
    for (int i = 0; i < characters || isDigit(peek(0)); i++) {
      text.append((char) take());
    }
  }

  private boolean takeWord(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (peek(i) != word.charAt(i)) {
        return false;
      }
    }
    for (int i = 0; i < word.length(); i++) {
      take();
    }
    return true;
  }

  private int peek(int offset) {
    while (count <= offset) {
      ahead[(first + count) & (LOOKAHEAD - 1)] = decoder.next();
      count++;
    }
    return ahead[(first + offset) & (LOOKAHEAD - 1)];
  }

  private int take() {
    previous = peek(0);
    first = (first + 1) & (LOOKAHEAD - 1);
    count--;
    return previous;
  }
}
