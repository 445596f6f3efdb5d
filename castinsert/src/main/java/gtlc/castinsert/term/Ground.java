package gtlc.castinsert.term;

import gtlc.frontend.type.Type;
import java.util.Collections;

/** The ground types G, H: the tags that a value of type ★ can carry. They compare by value. */
public sealed interface Ground {
  Ground REF = new Ref();
  Ground VECT = new Vect();

  /** The ground type of any type but ★. */
  static Ground of(Type type) {
    Type head = type.unfold();
    if (head instanceof Type.Base base) {
      return new Base(base);
    } else if (head instanceof Type.Function function) {
      return new Function(function.parameters().size());
    } else if (head instanceof Type.Tuple tuple) {
      return new Tuple(tuple.fields().size());
    } else if (head instanceof Type.Store) {
      return head instanceof Type.Ref ? REF : VECT;
    }
    throw new IllegalArgumentException("Dyn has no ground type");
  }

  /** The paper's ⌈ G ⌉. */
  Type type();

  /** ι. */
  record Base(Type.Base base) implements Ground {
    @Override
    public Type type() {
      return base;
    }
  }

  /** (★ … ★) ⇒ ★. */
  record Function(int arity) implements Ground {
    @Override
    public Type type() {
      return Type.function(Collections.nCopies(arity, Type.Dyn.DYN), Type.Dyn.DYN);
    }
  }

  /** Tuple ★ … ★, with at least one field. */
  record Tuple(int width) implements Ground {
    @Override
    public Type type() {
      return Type.tuple(Collections.nCopies(width, Type.Dyn.DYN));
    }
  }

  /** Ref ★. */
  record Ref() implements Ground {
    @Override
    public Type type() {
      return Type.ref(Type.Dyn.DYN);
    }
  }

  /** Vect ★. */
  record Vect() implements Ground {
    @Override
    public Type type() {
      return Type.vect(Type.Dyn.DYN);
    }
  }
}
