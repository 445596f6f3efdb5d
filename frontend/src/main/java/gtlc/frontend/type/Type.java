package gtlc.frontend.type;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A type, as a node in a graph that may share parts and, through {@link Rec}, have cycles.
 *
 * <p>Note [Types are graphs]. The tree that a type stands for may be infinite or exponentially
 * large. So {@code equals} is identity, {@code Types.same} is the equality of the language, and
 * every walk over types remembers the nodes that it has seen.
 */
public sealed interface Type {
  <R> R accept(Visitor<R> visitor);

  /** A function on types, with a case for each kind. */
  interface Visitor<R> {
    R visit(Dyn dyn);

    R visit(Base base);

    R visit(Function function);

    R visit(Tuple tuple);

    R visit(Ref ref);

    R visit(Vect vect);

    R visit(Rec rec);
  }

  /** The same type with a constructor at its head: never a {@link Rec}. */
  default Type unfold() {
    return this;
  }

  static Function function(List<Type> parameters, Type result) {
    return new Function(parameters, result);
  }

  /** The tuple of these fields; {@code (Tuple)} is {@code Unit}. */
  static Type tuple(List<Type> fields) {
    return fields.isEmpty() ? Base.UNIT : new Tuple(fields);
  }

  static Ref ref(Type content) {
    return new Ref(Store.Kind.REF, content);
  }

  static Vect vect(Type content) {
    return new Vect(Store.Kind.VECT, content);
  }

  /** The unknown type, ★. */
  enum Dyn implements Type {
    DYN;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The base types, ι. */
  enum Base implements Type {
    INT("Int"),
    FLOAT("Float"),
    BOOL("Bool"),
    CHAR("Char"),
    UNIT("Unit");

    private final String spelling;

    Base(String spelling) {
      this.spelling = spelling;
    }

    public String spelling() {
      return spelling;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (T ... -> T)}. */
  final class Function implements Type {
    private final List<Type> parameters;
    private final Type result;

    private Function(List<Type> parameters, Type result) {
      this.parameters = List.copyOf(parameters);
      this.result = result;
    }

    public List<Type> parameters() {
      return parameters;
    }

    public Type result() {
      return result;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (Tuple T ...)}, with at least one field. */
  final class Tuple implements Type {
    private final List<Type> fields;

    private Tuple(List<Type> fields) {
      this.fields = List.copyOf(fields);
    }

    public List<Type> fields() {
      return fields;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A type of mutable storage. */
  sealed interface Store extends Type {
    /** The four constructors. Each makes types, and a ground type, of its own. */
    enum Kind {
      REF("Ref"),
      VECT("Vect"),
      MREF("MRef"),
      MVECT("MVect");

      private final String spelling;

      Kind(String spelling) {
        this.spelling = spelling;
      }

      public String spelling() {
        return spelling;
      }

      /** What a message calls a value of the kind. */
      public String description() {
        return (isMonotonic() ? "a monotonic " : "a ") + (isBox() ? "box" : "vector");
      }

      public boolean isBox() {
        return this == REF || this == MREF;
      }

      /** Whether a cast tightens the cell under every strategy. */
      public boolean isMonotonic() {
        return this == MREF || this == MVECT;
      }

      public Store of(Type content) {
        return isBox() ? new Ref(this, content) : new Vect(this, content);
      }
    }

    Kind kind();

    Type content();
  }

  /** {@code (Ref T)} or {@code (MRef T)}. */
  final class Ref implements Store {
    private final Kind kind;
    private final Type content;

    private Ref(Kind kind, Type content) {
      this.kind = kind;
      this.content = content;
    }

    @Override
    public Kind kind() {
      return kind;
    }

    @Override
    public Type content() {
      return content;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (Vect T)} or {@code (MVect T)}. */
  final class Vect implements Store {
    private final Kind kind;
    private final Type content;

    private Vect(Kind kind, Type content) {
      this.kind = kind;
      this.content = content;
    }

    @Override
    public Kind kind() {
      return kind;
    }

    @Override
    public Type content() {
      return content;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * {@code (Rec X T)}, a named type or a {@link DeferredMeet}. Each {@code X} in the body is this
   * very node.
   */
  final class Rec implements Type {
    private final String name;
    final @Nullable DeferredMeet meet;
    private @Nullable Type body;

    /**
     * The body, or something further down a chain of names, so that each chain is followed once.
     */
    private @Nullable Type shortcut;

    public Rec(String name) {
      this.name = name;
      this.meet = null;
    }

    Rec(DeferredMeet meet) {
      this.name = "X";
      this.meet = meet;
    }

    /** Ties the knot, once. Every path from the body back to here must cross a constructor. */
    public void define(Type body) {
      if (this.body != null) {
        throw new IllegalStateException(name + " is already defined");
      }
      this.body = body;
      this.shortcut = body instanceof Rec next && next.shortcut != null ? next.shortcut : body;
    }

    @Override
    public Type unfold() {
      return meet != null ? meet.head() : Objects.requireNonNull(shortcut, name).unfold();
    }

    public String name() {
      return name;
    }

    public Type body() {
      return meet != null ? meet.head() : Objects.requireNonNull(body, name);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
