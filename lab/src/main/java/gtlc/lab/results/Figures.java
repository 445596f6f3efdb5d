package gtlc.lab.results;

import gtlc.lab.results.Statistics.Estimate;
import java.util.Locale;

/** Numbers as reports print them, the same in every locale. One that is missing is a dash. */
public final class Figures {
  public static final String MISSING = "-";

  private Figures() {}

  public static String decimal(double value, int digits) {
    return Double.isNaN(value) ? MISSING : String.format(Locale.ROOT, "%." + digits + "f", value);
  }

  public static String ratio(double value) {
    return decimal(value, value >= 10 ? 1 : 2);
  }

  public static String ratio(Estimate estimate) {
    return ratio(estimate.value())
        + (estimate.low() < estimate.high()
            ? " (" + ratio(estimate.low()) + "-" + ratio(estimate.high()) + ")"
            : "");
  }

  public static String percent(double share) {
    return Double.isNaN(share) ? MISSING : decimal(100 * share, 0) + "%";
  }

  public static String percent(Estimate estimate) {
    return percent(estimate.value())
        + (estimate.low() < estimate.high()
            ? " ("
                + decimal(100 * estimate.low(), 0)
                + "-"
                + decimal(100 * estimate.high(), 0)
                + ")"
            : "");
  }

  public static String seconds(double value) {
    return decimal(value, 3);
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Rough, as a forecast is. */
  public static String duration(double seconds) {
    if (seconds < 100) {
      return decimal(Math.max(1, seconds), 0) + " s";
    }
    return seconds < 6000 ? decimal(seconds / 60, 0) + " min" : decimal(seconds / 3600, 1) + " h";
  }
}
