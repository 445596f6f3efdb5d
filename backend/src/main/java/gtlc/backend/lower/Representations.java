package gtlc.backend.lower;

import gtlc.backend.abi.JvmLimits;
import gtlc.backend.casts.Coercions;
import gtlc.backend.flow.Family;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.Components;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.core.TypeTags;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.represented.Vector;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Chooses the representation of each pool and of each family. */
final class Representations {
  private final Coercions coercions;
  private final Map<Family, Rep> chosen = new LinkedHashMap<>();
  private final List<Protocol> wrapped = new ArrayList<>();

  Representations(Coercions coercions) {
    this.coercions = coercions;
  }

  /** A pool that one ground type reaches has that type's, whatever its static type. */
  Rep of(Pool pool) {
    int tag = pool.onlyTag();
    if (tag == TypeTags.ANY) {
      return Scalar.ANY;
    }
    return Tags.isBase(tag) ? Scalar.ofTag(tag) : of(Objects.requireNonNull(pool.family(tag)));
  }

  Rep of(Family family) {
    Rep known = chosen.get(family);
    return known != null ? known : choose(family);
  }

  /** For a box, or a tuple that is not wide. */
  Variant variant(Family family) {
    return (Variant) of(family);
  }

  Vector vector(Family family) {
    return (Vector) of(family);
  }

  Protocol protocol(Family family) {
    return (Protocol) of(family);
  }

  List<Protocol> wrapped() {
    return wrapped;
  }

  /** Each is on record before its parts are chosen, since they may lead back to it. */
  private Rep choose(Family family) {
    int tag = family.tag();
    boolean isWrapped = coercions.isWrapped(family);
    if (tag == Tags.VECTOR) {
      Vector vector = new Vector();
      chosen.put(family, vector);
      vector.define(of(family.outgoing()));
      return vector;
    } else if (Tags.isFunction(tag)) {
      int arity = Tags.size(tag);
      Protocol protocol = new Protocol(arity, isWrapped);
      chosen.put(family, protocol);
      protocol.define(parameters(family.parts().subList(0, arity)), of(family.outgoing()));
      if (isWrapped) {
        wrapped.add(protocol);
      }
      return protocol;
    } else if (JvmLimits.isWide(family.parts().size())) {
      chosen.put(family, Scalar.ANY);
      return Scalar.ANY;
    }
    Variant variant = new Variant(tag, isWrapped);
    chosen.put(family, variant);
    variant.define(
        Lists.map(tag == Tags.BOX ? List.of(family.outgoing()) : family.parts(), this::of));
    return variant;
  }

  /** How arguments travel: each in its own way or, if they are too many, in one array. */
  List<Rep> parameters(List<Pool> pools) {
    return JvmLimits.isWide(pools.size()) ? List.of(Scalar.ANY) : Lists.map(pools, this::of);
  }

  /** The cheapest test for a tag among the values of a pool. */
  Represented.Is test(Pool pool, int tag) {
    if (Tags.isBase(tag)) {
      return new Represented.Is(tag, Scalar.ofTag(tag));
    }
    Family family = pool.family(tag);
    boolean isUniform =
        family != null
            && of(family) != Scalar.ANY
            && (Tags.isFunction(tag) || !coercions.isWrapped(family));
    return new Represented.Is(tag, family != null && isUniform ? of(family) : null);
  }

  /** Whether some box or vector can lead to another of its family, or to a closure that might. */
  boolean hasChains() {
    List<Family> stores = new ArrayList<>(chosen.keySet());
    stores.removeIf(family -> !isStore(family));
    for (List<Family> component : Components.of(stores, Representations::held)) {
      for (Family family : component) {
        boolean isOnCycle = component.size() > 1 || held(family).contains(family);
        if (Tags.isFunction(family.tag()) || (isOnCycle && isStore(family)) || isCrowded(family)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isStore(Family family) {
    return family.tag() == Tags.BOX || family.tag() == Tags.VECTOR;
  }

  private static boolean isCrowded(Family family) {
    return family.parts().stream().anyMatch(Pool::isCrowded);
  }

  private static List<Family> held(Family family) {
    List<Family> held = new ArrayList<>();
    family.parts().forEach(part -> held.addAll(part.families()));
    return held;
  }
}
