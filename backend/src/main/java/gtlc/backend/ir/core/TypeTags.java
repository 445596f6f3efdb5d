package gtlc.backend.ir.core;

import gtlc.frontend.type.Type;
import gtlc.runtime.value.Tags;
import java.util.List;

/** Static types in terms of the runtime's {@link Tags}. */
public final class TypeTags {
  /** Stands for ★, whose values may have any tag. */
  public static final int ANY = -1;

  private static final Type.Visitor<Integer> TAG =
      new Type.Visitor<>() {
        @Override
        public Integer visit(Type.Dyn dyn) {
          return ANY;
        }

        @Override
        public Integer visit(Type.Base base) {
          return switch (base) {
            case INT -> Tags.INT;
            case FLOAT -> Tags.FLOAT;
            case BOOL -> Tags.BOOL;
            case CHAR -> Tags.CHAR;
            case UNIT -> Tags.UNIT;
          };
        }

        @Override
        public Integer visit(Type.Function function) {
          return Tags.function(function.parameters().size());
        }

        @Override
        public Integer visit(Type.Tuple tuple) {
          return Tags.tuple(tuple.fields().size());
        }

        @Override
        public Integer visit(Type.Ref box) {
          return box.kind().isMonotonic() ? Tags.MBOX : Tags.BOX;
        }

        @Override
        public Integer visit(Type.Vect vector) {
          return vector.kind().isMonotonic() ? Tags.MVECTOR : Tags.VECTOR;
        }

        @Override
        public Integer visit(Type.Rec recursive) {
          return of(recursive.unfold());
        }
      };

  private TypeTags() {}

  public static int of(Type type) {
    return type.accept(TAG);
  }

  /**
   * How many parts a value with this tag has: the fields of a tuple, the arguments and the result
   * of a function, or what is written to a store and what is read from it.
   */
  public static int partCount(int tag) {
    if (Tags.isBase(tag)) {
      return 0;
    }
    return Tags.isTuple(tag) ? Tags.size(tag) : Tags.isFunction(tag) ? Tags.size(tag) + 1 : 2;
  }

  /** The type of one part. Each part of ★ is ★. */
  public static Type part(Type type, int index) {
    return type.accept(new Part(index));
  }

  private record Part(int index) implements Type.Visitor<Type> {
    @Override
    public Type visit(Type.Dyn dyn) {
      return dyn;
    }

    @Override
    public Type visit(Type.Base base) {
      throw new IllegalStateException(base.spelling() + " has no parts");
    }

    @Override
    public Type visit(Type.Function function) {
      List<Type> parameters = function.parameters();
      return index < parameters.size() ? parameters.get(index) : function.result();
    }

    @Override
    public Type visit(Type.Tuple tuple) {
      return tuple.fields().get(index);
    }

    @Override
    public Type visit(Type.Ref box) {
      return box.content();
    }

    @Override
    public Type visit(Type.Vect vector) {
      return vector.content();
    }

    @Override
    public Type visit(Type.Rec recursive) {
      return recursive.unfold().accept(this);
    }
  }
}
