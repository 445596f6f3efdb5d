package gtlc.lab.report;

import gtlc.lab.results.Statistics.Estimate;
import java.util.Locale;

/** Numbers as reports print them, the same in every locale. One that is missing is a dash. */
final class Figures {
  static final String MISSING = "-";

  private Figures() {}

  static String decimal(double value, int digits) {
    return Double.isNaN(value) ? MISSING : String.format(Locale.ROOT, "%." + digits + "f", value);
  }

  static String ratio(double value) {
    return decimal(value, value >= 10 ? 1 : 2);
  }

  static String ratio(Estimate estimate) {
    return ratio(estimate.value())
        + (estimate.low() < estimate.high()
            ? " (" + ratio(estimate.low()) + "-" + ratio(estimate.high()) + ")"
            : "");
  }

  static String percent(double share) {
    return Double.isNaN(share) ? MISSING : decimal(100 * share, 0) + "%";
  }

  static String percent(Estimate estimate) {
    return percent(estimate.value())
        + (estimate.low() < estimate.high()
            ? " ("
                + decimal(100 * estimate.low(), 0)
                + "-"
                + decimal(100 * estimate.high(), 0)
                + ")"
            : "");
  }

  static String seconds(double value) {
    return decimal(value, 3);
  }

  static String mebibytes(double kibibytes) {
    return decimal(kibibytes / 1024, 0);
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  static String level(boolean optimized) {
    return optimized ? "optimised" : "-O0";
  }
}
