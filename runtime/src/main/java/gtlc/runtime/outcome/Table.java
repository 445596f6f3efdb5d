package gtlc.runtime.outcome;

/**
 * Numbers and texts that the compiler packed into a string constant, since data costs a class file
 * far less than code that builds it.
 */
public final class Table {
  private final String data;
  private int at;

  public Table(String data) {
    this.data = data;
  }

  /** Packs a natural number, 15 bits to a character. The 16th bit says that more follow. */
  public static void append(StringBuilder data, int number) {
    int rest = number;
    for (; rest >= 0x8000; rest >>>= 15) {
      data.append((char) (0x8000 | (rest & 0x7FFF)));
    }
    data.append((char) rest);
  }

  public static void append(StringBuilder data, String text) {
    append(data, text.length());
    data.append(text);
  }

  public int nextInt() {
    int number = 0;
    for (int shift = 0; ; shift += 15) {
      char unit = data.charAt(at++);
      number |= (unit & 0x7FFF) << shift;
      if (unit < 0x8000) {
        return number;
      }
    }
  }

  String nextText() {
    int length = nextInt();
    at += length;
    return data.substring(at - length, at);
  }
}
