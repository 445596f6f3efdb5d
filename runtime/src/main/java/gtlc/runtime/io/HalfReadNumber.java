package gtlc.runtime.io;

import gtlc.runtime.outcome.Text;

/**
 * A number in the input of which only the start was read, as of {@code 3,14} or {@code 1e6}.
 *
 * @param reader the primitive that read it
 */
record HalfReadNumber(String reader, String read, String rest) {
  /** Whether these characters, right after a number, would be taken by a person as more of it. */
  static boolean mayContinue(int next) {
    return ",._'’/eExX".indexOf(next) >= 0;
  }

  static boolean continues(String read, String rest) {
    int first = rest.charAt(0);
    int second = rest.length() > 1 ? rest.charAt(1) : ' ';
    if (first == 'x' || first == 'X') {
      return read.endsWith("0") && read.length() <= 2 && Character.digit(second, 16) >= 0;
    }
    boolean isSigned = (first == 'e' || first == 'E') && (second == '+' || second == '-');
    int digit = isSigned && rest.length() > 2 ? rest.charAt(2) : second;
    return digit >= '0' && digit <= '9';
  }

  String message() {
    return reader + " read only `" + read + "` of the input `" + read + Text.printable(rest) + "`";
  }

  String hint() {
    char next = rest.charAt(0);
    if (next == ',') {
      return "a number has no commas: write a decimal point, and spaces between numbers";
    }
    return reader.equals("read-int") && ".eE".indexOf(next) >= 0
        ? "an integer has only digits; read-float reads a point and an exponent"
        : "a number has only decimal digits, with at most one point and one exponent";
  }
}
