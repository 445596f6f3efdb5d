package gtlc.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values that may be at one place in the program: at most one family for each ground type. */
final class Pool {
  /** Only values with this tag get in, unless it is {@link TypeTags#ANY}. */
  final int filter;

  final List<Family> families = new ArrayList<>(0);
  final List<Pool> successors = new ArrayList<>(0);
  final List<Consumer<Family>> watchers = new ArrayList<>(0);

  Pool(int filter) {
    this.filter = filter;
  }

  @Nullable Family family(int tag) {
    for (Family family : families) {
      if (family.tag == tag) {
        return family.root();
      }
    }
    return null;
  }

  /** Whether several ground types get here, so that values need their tags. */
  boolean isMixed() {
    return families.size() > 1;
  }

  /** Whether a projection to this tag could fail here. */
  boolean holdsOtherThan(int tag) {
    return families.size() > (family(tag) == null ? 0 : 1);
  }

  Kind kind() {
    return families.size() == 1 ? Kind.ofTag(families.get(0).tag) : Kind.REFERENCE;
  }
}
