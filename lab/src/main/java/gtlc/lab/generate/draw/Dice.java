package gtlc.lab.generate.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/** The generator's only source of chance. Java specifies {@link Random}, so it is portable. */
public final class Dice {
  private final Random random;

  /** Mixes the two as SplitMix64 does, since neighbouring seeds of Random start alike. */
  public Dice(long seed, long number) {
    random = new Random(mix(mix(seed) + number));
  }

  private static long mix(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  /** Both ends are included. */
  public int between(int least, int most) {
    return least + below(most - least + 1);
  }

  public boolean percent(int chance) {
    return below(100) < chance;
  }

  public boolean oneIn(int count) {
    return below(count) == 0;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  public String word(String... choices) {
    return choices[below(choices.length)];
  }

  public int number(int... choices) {
    return choices[below(choices.length)];
  }

  /** A list of a random length, made from its indexes in order. */
  public <T> List<T> several(int least, int most, IntFunction<T> maker) {
    int count = between(least, most);
    List<T> made = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      made.add(maker.apply(i));
    }
    return made;
  }
}
