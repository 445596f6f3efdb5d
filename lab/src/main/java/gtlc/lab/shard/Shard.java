package gtlc.lab.shard;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Part i of n of some work: the items i, i + n, i + 2n and so on, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads {@code i/n}, where i is from 1 to n. */
  public static Optional<Shard> parse(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    return shard.exists() ? Optional.of(shard) : Optional.empty();
  }

  public boolean exists() {
    return index >= 1 && index <= count;
  }

  /** Whether the item with this number falls to this shard. */
  public boolean includes(int number) {
    return (number - 1) % count == index - 1;
  }

  /** How many of this many items fall to this shard. */
  public int shareOf(int items) {
    return items < index ? 0 : (items - index) / count + 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
