package gtlc.runtime;

/** How values are spelled. */
public final class Text {
  private Text() {}

  /** The text with its control characters escaped, so that none reaches a terminal raw. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        result.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
      } else {
        result.append(c);
      }
    }
    return result.toString();
  }
}
