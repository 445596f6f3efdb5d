package gtlc.backend.flow;

import gtlc.backend.ir.Lists;
import gtlc.backend.ir.core.Cases;
import gtlc.backend.ir.core.TypeTags;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The values that may be at one place: some base types, and a family for each other ground type.
 * Tuples of one width may be in several families: see Note [Variants].
 */
public final class Pool {
  /** What a pool does about each family that arrives. */
  interface Watcher {
    void see(Family family);

    /** Only a pool of ★ can become crowded, and only a projection of a field watches one. */
    default void seeCrowd() {}
  }

  /** Only values with this tag get in, unless it is {@link TypeTags#ANY}. */
  final int filter;

  /** Under a test, only the values that pass it get in. */
  Cases admitted = Cases.ALL;

  /** The ground types of the families. */
  int structureTags;

  /** One bit for each tag. */
  int baseTags;

  List<Family> families = List.of();
  List<Pool> successors = List.of();
  List<Watcher> watchers = List.of();

  /** Set once this pool is crowded: see Note [Crowded pools]. */
  @Nullable Map<Integer, Pool> crowd;

  Pool(int filter) {
    this.filter = filter;
  }

  /** For a tuple, any one of the families. */
  public @Nullable Family family(int tag) {
    if (crowd != null) {
      Pool shared = crowd.get(tag);
      return shared == null ? null : shared.family(tag);
    }
    for (int i = 0; i < families.size(); i++) {
      if (families.get(i).tag() == tag) {
        return families.get(i).root();
      }
    }
    return null;
  }

  /** Of a crowded pool, only the few that came first. */
  public List<Family> families() {
    List<Family> roots = Lists.map(families, Family::root);
    return roots.size() == structureTags ? roots : List.copyOf(new LinkedHashSet<>(roots));
  }

  /** All those with this tag. */
  public List<Family> families(int tag) {
    if (crowd != null) {
      Pool shared = crowd.get(tag);
      return shared == null ? List.of() : shared.families();
    } else if (structureTags == 1) {
      return families.get(0).tag() == tag ? families() : List.of();
    }
    List<Family> found = new ArrayList<>(families());
    found.removeIf(family -> family.tag() != tag);
    return found;
  }

  boolean admits(Family family) {
    return (filter == TypeTags.ANY || filter == family.tag())
        && admitted.has(family.tag(), family.discriminant());
  }

  public List<Pool> successors() {
    return successors;
  }

  public boolean isCrowded() {
    return crowd != null;
  }

  public boolean holds(int tag) {
    return Tags.isBase(tag) ? (baseTags >> tag & 1) != 0 : family(tag) != null;
  }

  public boolean holdsBaseType() {
    return baseTags != 0;
  }

  /** All the tags that get here, in order. */
  public List<Integer> tags() {
    Set<Integer> tags = new TreeSet<>(Lists.map(families, Family::tag));
    for (int tag = 0; Tags.isBase(tag); tag++) {
      if (holds(tag)) {
        tags.add(tag);
      }
    }
    if (crowd != null) {
      crowd.keySet().stream().filter(this::holds).forEach(tags::add);
    }
    return List.copyOf(tags);
  }

  /** The tag of all the values, or {@link TypeTags#ANY} if there are none or several. */
  public int onlyTag() {
    if (count() != 1) {
      return TypeTags.ANY;
    }
    return baseTags != 0 ? Integer.numberOfTrailingZeros(baseTags) : families.get(0).tag();
  }

  /** Whether several ground types get here, so that values need their tags. */
  public boolean isMixed() {
    return count() > 1;
  }

  /** Whether a projection to this tag could fail here. */
  public boolean holdsOtherThan(int tag) {
    return count() > 0 && onlyTag() != tag;
  }

  int count() {
    return crowd != null ? Integer.MAX_VALUE : Integer.bitCount(baseTags) + structureTags;
  }

  /** Most pools have one of each thing or none, so a list starts out as a constant. */
  static <T> List<T> plus(List<T> items, T item) {
    if (items.isEmpty()) {
      return List.of(item);
    }
    List<T> growing = items.size() == 1 ? new ArrayList<>(items) : items;
    growing.add(item);
    return growing;
  }
}
