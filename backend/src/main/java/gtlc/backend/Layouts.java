package gtlc.backend;

import gtlc.backend.Instruction.Access;
import gtlc.backend.Instruction.HasTag;
import gtlc.runtime.value.Tags;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the representation of each family, and remembers the classes that this calls for. */
final class Layouts {
  /** The JVM allows 255 slots. This leaves room for what a function captures. */
  private static final int MAX_OPERANDS = 64;

  private final Coercions coercions;
  private final Map<String, Layout> records = new LinkedHashMap<>();
  private final Map<Family, Protocol> protocols = new LinkedHashMap<>();

  Layouts(Coercions coercions) {
    this.coercions = coercions;
  }

  /** Whether so many arguments or fields travel boxed, in one array. */
  static boolean isWide(int count) {
    return count > MAX_OPERANDS;
  }

  Collection<Layout> records() {
    return records.values();
  }

  Collection<Protocol> protocols() {
    return protocols.values();
  }

  boolean isGuarded(Family store) {
    return coercions.isWrapped(store);
  }

  /** The layout of a box, or of a tuple that is not wide. */
  Layout record(Family family) {
    List<Pool> fields = family.tag == Tags.BOX ? List.of(family.outgoing()) : family.parts();
    return register(Layout.of(family.tag, Nodes.map(fields, Pool::kind)));
  }

  Layout tuple(List<Kind> fields) {
    return register(Layout.of(Tags.tuple(fields.size()), fields));
  }

  /** The layout of the tuple whose field the node takes, if that is what it does. */
  @Nullable Layout takenApart(Node node) {
    return Layout.fieldTaken(node) >= 0 && ((Node.Op) node).operator() instanceof Access field
        ? records.get(field.owner())
        : null;
  }

  private Layout register(Layout layout) {
    records.putIfAbsent(layout.className(), layout);
    return layout;
  }

  Protocol protocol(Family family) {
    return protocols.computeIfAbsent(
        family,
        functions -> {
          List<Kind> parts = Nodes.map(functions.parts(), Pool::kind);
          int arity = parts.size() - 1;
          Signature signature = Signature.of(parts.subList(0, arity), parts.get(arity));
          return new Protocol(signature, coercions.isWrapped(functions));
        });
  }

  /** The cheapest test for a tag among the values of a pool. */
  HasTag test(Pool pool, int tag) {
    if (Tags.isBase(tag)) {
      return new HasTag(tag, tag == Tags.UNIT ? null : Kind.ofTag(tag).boxClass);
    }
    Family family = pool.family(tag);
    if (family != null && Tags.isFunction(tag)) {
      return new HasTag(tag, protocol(family).signature.className());
    } else if (family == null || isGuarded(family) || isWide(family.parts().size())) {
      return new HasTag(tag, null);
    }
    return new HasTag(
        tag,
        tag == Tags.VECTOR
            ? family.outgoing().kind().arrayDescriptor()
            : record(family).className());
  }
}
