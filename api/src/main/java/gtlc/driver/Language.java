package gtlc.driver;

import gtlc.frontend.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a source is written in, which picks its reader. */
public enum Language {
  SURFACE(".gtlc", ".grift"),
  CAST(".cast");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Language(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** Printed casts begin by naming their source, as no surface program can. */
  public static Language of(Source source) {
    return CAST.isExtensionOf(source.name()) || source.text().startsWith("source \"")
        ? CAST
        : SURFACE;
  }

  /** Whether the name has the extension of any language. */
  public static boolean namesProgram(String file) {
    return Arrays.stream(values()).anyMatch(language -> language.isExtensionOf(file));
  }

  /** The extension of the files that gtlc writes, with its dot. */
  public String extension() {
    return extensions.get(0);
  }

  /** Letter case does not count. */
  public boolean isExtensionOf(String file) {
    String lower = file.toLowerCase(Locale.ROOT);
    return extensions.stream().anyMatch(lower::endsWith);
  }
}
