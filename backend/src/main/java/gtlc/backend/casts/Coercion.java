package gtlc.backend.casts;

import gtlc.backend.flow.Family;
import gtlc.backend.flow.Pool;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypePair;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is left of a cast at one place in its type, given the values that can get there.
 *
 * @param projects whether the tag has to be checked
 * @param injects whether the value enters a ★ here
 * @param acts whether anything happens here at run time, whatever the parts do
 * @param parts null for a base type or a monotonic cell, or if no value with the tag comes
 * @param tightensTo the content type, if a monotonic cell may have to be tightened to it
 */
public record Coercion(
    int tag,
    List<Pool> pools,
    boolean projects,
    boolean injects,
    boolean acts,
    @Nullable Parts parts,
    @Nullable Type tightensTo) {
  /** The casts on the parts of some families. All casts between the same two types share them. */
  public static final class Parts {
    final List<Family> families;

    /** Null where the types agree. */
    final List<@Nullable Coercion> each = new ArrayList<>();

    final List<Parts> containers = new ArrayList<>(0);
    boolean live;

    /** The two types, if the parts are left for the runtime to plan. Then none is listed. */
    @Nullable TypePair late;

    Parts(List<Family> families) {
      this.families = families;
    }

    /** One or more, all with one tag. */
    public List<Family> families() {
      return families;
    }

    public boolean isLate() {
      return late != null;
    }

    int tag() {
      return families.get(0).tag();
    }

    public @Nullable Coercion live(int index) {
      Coercion part = each.get(index);
      return part != null && part.isLive() ? part : null;
    }
  }

  /** Whether it can fail right here. */
  boolean checks() {
    return projects || tightensTo != null;
  }

  /** Whether anything happens at run time, here or in a part. */
  public boolean isLive() {
    return acts || liveParts() != null;
  }

  /** The parts, if anything happens in one. */
  public @Nullable Parts liveParts() {
    return parts != null && parts.live ? parts : null;
  }
}
