package gtlc.backend.lower;

import gtlc.backend.abi.JvmLimits;
import gtlc.backend.casts.Coercions;
import gtlc.backend.flow.Family;
import gtlc.backend.flow.Kin;
import gtlc.backend.flow.Pool;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.core.Discriminant;
import gtlc.backend.ir.core.TypeTags;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.represented.Vector;
import gtlc.runtime.value.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the representation of each pool and of each family. */
final class Representations {
  private final Coercions coercions;
  private final Map<Family, Rep> chosen = new LinkedHashMap<>();
  private final List<Protocol> wrapped = new ArrayList<>();

  private final Map<Family, Vector> elements = new HashMap<>();
  private final Kin kin;

  Representations(Coercions coercions) {
    this.coercions = coercions;
    this.kin = coercions.flow().kin();
  }

  /** A pool that one ground type reaches has that type's, whatever its static type. */
  Rep of(Pool pool) {
    int tag = pool.onlyTag();
    if (tag == TypeTags.ANY) {
      return Scalar.ANY;
    }
    return Tags.isBase(tag) ? Scalar.ofTag(tag) : Rep.join(of(pool.families()));
  }

  /** Each once. */
  List<Rep> of(List<Family> families) {
    List<Rep> all = Lists.map(families, this::of);
    return all.size() < 2 ? all : List.copyOf(new LinkedHashSet<>(all));
  }

  Rep of(Family family) {
    Rep known = chosen.get(family);
    return known != null ? known : choose(family);
  }

  /** For a box, or a tuple that is not wide. */
  Variant variant(Family family) {
    return (Variant) of(family);
  }

  /** For a vector, or for the elements of any cell that has a header. */
  Vector vector(Family family) {
    if (!coercions.cells().hasHeader(family)) {
      return (Vector) of(family);
    }
    return elements.computeIfAbsent(
        family,
        first -> {
          Vector array = new Vector(false);
          array.define(of(family.outgoing()));
          return array;
        });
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
    if (coercions.cells().hasHeader(family)) {
      chosen.put(family, Scalar.ANY);
      return Scalar.ANY;
    } else if (Tags.kind(tag) == Tags.VECTOR) {
      Vector vector = new Vector(isWrapped);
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
    if (Tags.kind(tag) == Tags.BOX) {
      Variant box = new Variant(tag, isWrapped, List.of());
      chosen.put(family, box);
      box.define(List.of(of(family.outgoing())));
      return box;
    }
    chooseVariants(kin.of(family));
    return of(family);
  }

  /**
   * The cases of a sum type that hold the same kinds of field are one variant, which stores its
   * discriminant. To read the other fields then takes no test.
   */
  private void chooseVariants(List<Family> cases) {
    Map<List<Scalar>, List<Family>> byKinds = new LinkedHashMap<>();
    for (Family family : cases) {
      List<Scalar> kinds = Lists.map(family.parts(), Representations::kind);
      byKinds.computeIfAbsent(kinds, first -> new ArrayList<>()).add(family);
    }
    List<List<Family>> alike = new ArrayList<>();
    for (List<Family> members : byKinds.values()) {
      // Where classes are tested anyway, numbered cases need not be as large as other tuples.
      List<Family> numbered = new ArrayList<>(members);
      numbered.removeIf(member -> byKinds.size() == 1 || !hasSmallNumber(member));
      members.removeAll(new HashSet<>(numbered));
      alike.add(numbered);
      alike.add(members);
    }
    alike.removeIf(List::isEmpty);
    for (List<Family> members : alike) {
      Variant variant =
          new Variant(
              members.get(0).tag(),
              members.stream().anyMatch(coercions::isCopied),
              discriminants(members));
      members.forEach(member -> chosen.put(member, variant));
    }
    for (List<Family> members : alike) {
      List<Rep> fields = new ArrayList<>();
      for (int i = 0; i < members.get(0).parts().size(); i++) {
        int index = i;
        fields.add(Rep.join(Lists.map(members, member -> of(member.part(index)))));
      }
      variant(members.get(0)).define(fields);
    }
  }

  private static boolean hasSmallNumber(Family family) {
    List<Object> first = discriminants(List.of(family));
    return !first.isEmpty() && first.get(0) instanceof Long number && number == number.intValue();
  }

  private static Scalar kind(Pool pool) {
    return Tags.isBase(pool.onlyTag()) ? Scalar.ofTag(pool.onlyTag()) : Scalar.ANY;
  }

  /** None, unless each family has one and holds it unboxed. */
  private static List<Object> discriminants(List<Family> families) {
    Set<Object> values = new LinkedHashSet<>();
    for (Family family : families) {
      Discriminant first = family.discriminant();
      if (first == null || family.part(0).onlyTag() != Tags.of(first.value())) {
        return List.of();
      }
      values.add(first.value());
    }
    return List.copyOf(values);
  }

  /** How arguments travel: each in its own way or, if they are too many, in one array. */
  List<Rep> parameters(List<Pool> pools) {
    return JvmLimits.isWide(pools.size()) ? List.of(Scalar.ANY) : Lists.map(pools, this::of);
  }

  /** The cheapest test for a tag among the values of some pools. */
  Represented.Is test(List<Pool> pools, int tag) {
    if (Tags.isBase(tag)) {
      return new Represented.Is(tag, Scalar.ofTag(tag));
    }
    List<Family> families = new ArrayList<>();
    pools.forEach(pool -> families.addAll(pool.families(tag)));
    Rep known = families.isEmpty() ? Scalar.ANY : Rep.join(of(families));
    boolean mayBeGuard = !Tags.isFunction(tag) && families.stream().anyMatch(coercions::isWrapped);
    return new Represented.Is(tag, known == Scalar.ANY || mayBeGuard ? null : known);
  }
}
