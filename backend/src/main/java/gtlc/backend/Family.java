package gtlc.backend;

import java.util.ArrayList;
import java.util.List;

/**
 * Values of one ground type that may meet in some {@link Pool}, and so share a representation.
 * Families merge by union-find. Each part, in the sense of {@link TypeTags#partCount}, is a pool.
 */
final class Family {
  final int tag;
  private final List<Pool> parts = new ArrayList<>();
  private Family parent = this;

  Family(int tag) {
    this.tag = tag;
    for (int i = 0; i < TypeTags.partCount(tag); i++) {
      parts.add(new Pool(TypeTags.ANY));
    }
  }

  /** The family that stands for all those merged with this one. */
  Family root() {
    Family root = this;
    while (!root.parent.equals(root)) {
      root.parent = root.parent.parent;
      root = root.parent;
    }
    return root;
  }

  void mergeInto(Family root) {
    parent = root;
  }

  List<Pool> parts() {
    return parts;
  }

  Pool part(int index) {
    return parts.get(index);
  }

  /** The result of a function, or what is read from a store. */
  Pool outgoing() {
    return parts.get(parts.size() - 1);
  }
}
