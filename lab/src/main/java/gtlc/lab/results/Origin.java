package gtlc.lab.results;

import java.util.Objects;

/**
 * How some results came about.
 *
 * @param version that of gtlc
 * @param date the day on which the timing began, in UTC, as in 2025-01-31
 * @param command what repeats it, as a shell reads it
 */
public record Origin(String version, String date, String command) {
  public Origin {
    Objects.requireNonNull(version, "version");
    Objects.requireNonNull(date, "date");
    Objects.requireNonNull(command, "command");
  }
}
