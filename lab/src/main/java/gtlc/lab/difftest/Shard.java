package gtlc.lab.difftest;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Share i of n of a campaign: the programs i, i + n, i + 2n and so on, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads {@code i/n}, where i is from 1 to n. */
  public static Optional<Shard> parse(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    return shard.index >= 1 && shard.index <= shard.count ? Optional.of(shard) : Optional.empty();
  }

  /** How many of a campaign's programs fall to this shard. */
  public int shareOf(int programs) {
    return programs < index ? 0 : (programs - index) / count + 1;
  }
}
