package gtlc.backend;

import gtlc.frontend.type.Type;
import gtlc.runtime.value.Tags;
import java.util.List;

/** Static types in terms of the runtime's {@link Tags}. */
final class TypeTags {
  /** Stands for ★, whose values may have any tag. */
  static final int ANY = -1;

  private TypeTags() {}

  static int of(Type type) {
    Type head = type.unfold();
    if (head instanceof Type.Base base) {
      return switch (base) {
        case INT -> Tags.INT;
        case FLOAT -> Tags.FLOAT;
        case BOOL -> Tags.BOOL;
        case CHAR -> Tags.CHAR;
        case UNIT -> Tags.UNIT;
      };
    } else if (head instanceof Type.Function function) {
      return Tags.function(function.parameters().size());
    } else if (head instanceof Type.Tuple tuple) {
      return Tags.tuple(tuple.fields().size());
    } else if (head instanceof Type.Store) {
      return head instanceof Type.Ref ? Tags.BOX : Tags.VECTOR;
    }
    return ANY;
  }

  /**
   * How many parts a value with this tag has: the fields of a tuple, the arguments and the result
   * of a function, or what is written to a store and what is read from it.
   */
  static int partCount(int tag) {
    if (Tags.isBase(tag)) {
      return 0;
    }
    return Tags.isTuple(tag) ? Tags.size(tag) : Tags.isFunction(tag) ? Tags.size(tag) + 1 : 2;
  }

  /** The type of one part. Each part of ★ is ★. */
  static Type part(Type type, int index) {
    Type head = type.unfold();
    if (head instanceof Type.Function function) {
      List<Type> parameters = function.parameters();
      return index < parameters.size() ? parameters.get(index) : function.result();
    } else if (head instanceof Type.Tuple tuple) {
      return tuple.fields().get(index);
    }
    return head instanceof Type.Store store ? store.content() : head;
  }
}
