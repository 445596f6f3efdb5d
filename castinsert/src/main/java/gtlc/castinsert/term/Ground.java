package gtlc.castinsert.term;

import gtlc.frontend.type.Type;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * The ground types G, H: the tags that a value of type ★ can carry. They compare by value, with
 * methods that are written out because those that a record is given are slow to link.
 */
public sealed interface Ground {

  /** The ground type of any type but ★. */
  static Ground of(Type type) {
    return type.accept(
        new Type.Visitor<>() {

          @Override
          public Ground visit(Type.Dyn dyn) {
            throw new IllegalArgumentException("Dyn has no ground type");
          }

          @Override
          public Ground visit(Type.Base base) {
            return new Base(base);
          }

          @Override
          public Ground visit(Type.Function function) {
            return new Function(function.parameters().size());
          }

          @Override
          public Ground visit(Type.Tuple tuple) {
            return new Tuple(tuple.fields().size());
          }

          @Override
          public Ground visit(Type.Ref ref) {
            return new Store(ref.kind());
          }

          @Override
          public Ground visit(Type.Vect vect) {
            return new Store(vect.kind());
          }

          @Override
          public Ground visit(Type.Rec rec) {
            return rec.unfold().accept(this);
          }
        });
  }

  /** The paper's ⌈ G ⌉. */
  Type type();

  /** ι. */
  record Base(Type.Base base) implements Ground {
    @Override
    public Type type() {
      return base;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Base that && base == that.base;
    }

    @Override
    public int hashCode() {
      return base.spelling().hashCode();
    }
  }

  /** (★ … ★) ⇒ ★. */
  record Function(int arity) implements Ground {
    @Override
    public Type type() {
      return Type.function(Collections.nCopies(arity, Type.Dyn.DYN), Type.Dyn.DYN);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Function that && arity == that.arity;
    }

    @Override
    public int hashCode() {
      return 2 * arity + 2;
    }
  }

  /** Tuple ★ … ★, with at least one field. */
  record Tuple(int width) implements Ground {
    @Override
    public Type type() {
      return Type.tuple(Collections.nCopies(width, Type.Dyn.DYN));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Tuple that && width == that.width;
    }

    @Override
    public int hashCode() {
      return 2 * width + 1;
    }
  }

  /** Ref ★, Vect ★, MRef ★ or MVect ★. */
  record Store(Type.Store.Kind kind) implements Ground {
    @Override
    public Type type() {
      return kind.of(Type.Dyn.DYN);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Store that && kind == that.kind;
    }

    @Override
    public int hashCode() {
      return kind.spelling().hashCode();
    }
  }
}
