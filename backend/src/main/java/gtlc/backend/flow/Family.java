package gtlc.backend.flow;

import gtlc.backend.ir.core.Discriminant;
import gtlc.backend.ir.core.TypeTags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tuples, functions, boxes or vectors of one ground type that may meet in some {@link Pool}, and so
 * share a representation. Families merge by union-find. Each part, in the sense of {@link
 * TypeTags#partCount}, is a pool.
 */
public final class Family {
  private final int tag;
  private final List<Pool> parts;
  private Family parent = this;

  private final @Nullable Discriminant discriminant;

  Family(int tag) {
    this(tag, null);
  }

  Family(int tag, @Nullable Discriminant discriminant) {
    this.tag = tag;
    this.discriminant = discriminant;
    int count = TypeTags.partCount(tag);
    parts = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      parts.add(new Pool(TypeTags.ANY));
    }
  }

  public int tag() {
    return tag;
  }

  /** The constant that all these tuples start with, if they are a case of a sum type. */
  public @Nullable Discriminant discriminant() {
    return discriminant;
  }

  /** The family that stands for all those merged with this one. */
  public Family root() {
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

  public List<Pool> parts() {
    return parts;
  }

  public Pool part(int index) {
    return parts.get(index);
  }

  /** The result of a function, or what is read from a store. */
  public Pool outgoing() {
    return parts.get(parts.size() - 1);
  }
}
