import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Regular expressions that backtrack through continuations. The twin of regex.gtlc. */
public final class Regex {
  private Regex() {}

  /** The empty text is null. */
  private record Text(int letter, Text after) {}

  private interface Next {
    boolean accepts(Text rest);
  }

  private interface Matcher {
    boolean matches(Text text, Next next);
  }

  private sealed interface Pattern {
    Matcher compile();
  }

  private record Range(int low, int high) implements Pattern {
    @Override
    public Matcher compile() {
      return (text, next) ->
          text != null
              && low <= text.letter()
              && text.letter() <= high
              && next.accepts(text.after());
    }
  }

  private record Then(Pattern first, Pattern second) implements Pattern {
    @Override
    public Matcher compile() {
      Matcher a = first.compile();
      Matcher b = second.compile();
      return (text, next) -> a.matches(text, rest -> b.matches(rest, next));
    }
  }

  private record Or(Pattern first, Pattern second) implements Pattern {
    @Override
    public Matcher compile() {
      return either(first.compile(), second.compile());
    }
  }

  private record Star(Pattern body) implements Pattern {
    @Override
    public Matcher compile() {
      return new Many(body.compile());
    }
  }

  private record Maybe(Pattern body) implements Pattern {
    @Override
    public Matcher compile() {
      return either(body.compile(), (text, next) -> next.accepts(text));
    }
  }

  private record Many(Matcher body) implements Matcher {
    @Override
    public boolean matches(Text text, Next next) {
      return body.matches(text, rest -> matches(rest, next)) || next.accepts(text);
    }
  }

  private static Matcher either(Matcher a, Matcher b) {
    return (text, next) -> a.matches(text, next) || b.matches(text, next);
  }

  private static Pattern one(int n) {
    return new Range(n, n);
  }

  private static Pattern some(Pattern a) {
    return new Then(a, new Star(a));
  }

  private static Pattern pattern(int n) {
    Pattern word = some(new Range(0, 4));
    Pattern low = new Range(0, 3);
    Pattern high = new Range(4, 7);
    return switch (n) {
      case 0 -> new Then(word, new Then(one(5), new Then(word, new Maybe(new Then(one(6), word)))));
      case 1 -> new Then(new Star(new Or(new Then(one(0), one(1)), new Range(2, 5))), one(7));
      case 2 ->
          new Then(
              some(new Or(new Then(low, high), new Then(high, low))),
              new Then(new Maybe(one(0)), one(1)));
      default -> new Then(new Star(new Range(0, 6)), new Then(one(7), one(7)));
    };
  }

  private static long countMatches(Matcher matcher, Text text) {
    long count = 0;
    for (; text != null; text = text.after()) {
      if (matcher.matches(text, rest -> true)) {
        count++;
      }
    }
    return count;
  }

  private static Text randomText(int length, long seed) {
    Text text = null;
    for (int i = 0; i < length; i++) {
      text = new Text((int) (seed / 32 % 8), text);
      seed = seed * 48271 % 2147483647;
    }
    return text;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int length = Integer.parseInt(input.readLine().strip());
    int texts = Integer.parseInt(input.readLine().strip());
    Matcher[] matchers = new Matcher[4];
    for (int n = 0; n < matchers.length; n++) {
      matchers[n] = pattern(n).compile();
    }
    long sum = 0;
    for (int i = 0; i < texts; i++) {
      Text text = randomText(length, i + 1);
      for (Matcher matcher : matchers) {
        sum = (sum * 31 + countMatches(matcher, text)) % 1_000_000_007;
      }
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }
}
