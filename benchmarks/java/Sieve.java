import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.function.Supplier;

/** The sum of the first primes, by a sieve over lazy streams. The twin of sieve.gtlc. */
public final class Sieve {
  /** Forcing the stream goes through one filter for each prime found so far. */
  private static final long STACK_BYTES = 256L << 20;

  private Sieve() {}

  private record Stream(long head, Supplier<Stream> rest) {
    Stream tail() {
      return rest.get();
    }
  }

  private static Stream countFrom(long n) {
    return new Stream(n, () -> countFrom(n + 1));
  }

  private static Stream sift(long prime, Stream stream) {
    while (stream.head() % prime == 0) {
      stream = stream.tail();
    }
    Stream kept = stream;
    return new Stream(kept.head(), () -> sift(prime, kept.tail()));
  }

  private static Stream sieve(Stream stream) {
    return new Stream(stream.head(), () -> sieve(sift(stream.head(), stream.tail())));
  }

  private static void printSum(int count) {
    Stream primes = sieve(countFrom(2));
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += primes.head();
      primes = primes.tail();
    }
    System.out.print("Int : ");
    System.out.println(sum);
  }

  public static void main(String[] args) throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    int count = Integer.parseInt(input.readLine().strip());
    new Thread(null, () -> printSum(count), "sieve", STACK_BYTES).start();
  }
}
