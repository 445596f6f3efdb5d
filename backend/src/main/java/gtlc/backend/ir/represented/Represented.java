package gtlc.backend.ir.represented;

import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Operator;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.type.Type;
import gtlc.runtime.outcome.Text;
import gtlc.runtime.value.Tags;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The operators of the Represented form. None of them knows a class, a descriptor or an opcode. */
public sealed interface Represented extends Operator
    permits Represented.Compute,
        Represented.Convert,
        Represented.Make,
        Represented.Get,
        Represented.Select,
        Represented.RequireField,
        Represented.SetField,
        Represented.OnVector,
        Represented.Is,
        Represented.Check,
        Represented.Apply,
        Represented.ReadGlobal,
        Represented.WriteGlobal,
        Word,
        Routine {
  List<Rep> parameters();

  Rep result();

  Effect effect();

  <R> R accept(Visitor<R> visitor);

  /** Whether this is a cast of its one operand, which a tail call may stand under. */
  default boolean isCast() {
    return false;
  }

  /** A case for each operator. */
  interface Visitor<R> {
    R visit(Compute compute);

    R visit(Word word);

    R visit(Convert convert);

    R visit(Make make);

    R visit(Get get);

    R visit(Select select);

    R visit(RequireField require);

    R visit(SetField set);

    R visit(OnVector access);

    R visit(Is test);

    R visit(Check check);

    R visit(Apply apply);

    R visit(Routine routine);

    R visit(ReadGlobal read);

    R visit(WriteGlobal write);
  }

  /** A primitive of the language, with the site of its run-time error if it can have one. */
  record Compute(Primitive primitive, int site) implements Represented {
    public static final int CANNOT_FAIL = -1;

    public Compute(Primitive primitive) {
      this(primitive, CANNOT_FAIL);
    }

    @Override
    public List<Rep> parameters() {
      return Lists.map(primitive.parameters(), Scalar::of);
    }

    @Override
    public Rep result() {
      return Scalar.of(primitive.result());
    }

    @Override
    public Effect effect() {
      return site == CANNOT_FAIL && primitive.result() != Type.Base.UNIT
          ? Effect.NONE
          : Effect.ACTION;
    }

    @Override
    public String text() {
      return primitive.spelling();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The same value, held in another way: it boxes, unboxes, or only forgets what it knew. */
  record Convert(Rep from, Rep to) implements Represented {
    @Override
    public boolean isCast() {
      return true;
    }

    @Override
    public List<Rep> parameters() {
      return List.of(from);
    }

    @Override
    public Rep result() {
      return to;
    }

    @Override
    public Effect effect() {
      return from.isReference() ? Effect.NONE : Effect.ALLOCATION;
    }

    @Override
    public String text() {
      return "convert[" + to.text() + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Makes a tuple or a box. */
  record Make(Variant variant) implements Represented {
    @Override
    public List<Rep> parameters() {
      return variant.fields();
    }

    @Override
    public Rep result() {
      return variant;
    }

    @Override
    public Effect effect() {
      return Effect.ALLOCATION;
    }

    @Override
    public String text() {
      return "make";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A field of a tuple, or the content of a box that is no guard. */
  record Get(Variant variant, int index) implements Represented {
    @Override
    public List<Rep> parameters() {
      return List.of(variant);
    }

    @Override
    public Rep result() {
      return variant.fields().get(index);
    }

    @Override
    public Effect effect() {
      return Effect.NONE;
    }

    @Override
    public String text() {
      return "get[" + index + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A field of a tuple that is of one of these variants. See Note [Variants]. */
  record Select(List<Variant> variants, int index, Rep result) implements Represented {
    @Override
    public List<Rep> parameters() {
      return List.of(Scalar.ANY);
    }

    @Override
    public Effect effect() {
      return result() == Scalar.ANY ? Effect.ALLOCATION : Effect.NONE;
    }

    @Override
    public String text() {
      return "select[" + index + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Blames the label unless its operand has the field. These are all the variants here that do. */
  record RequireField(List<Variant> variants, int index, int label) implements Represented {
    @Override
    public List<Rep> parameters() {
      return List.of(Scalar.ANY);
    }

    @Override
    public Rep result() {
      return Scalar.UNIT;
    }

    @Override
    public Effect effect() {
      return Effect.ACTION;
    }

    @Override
    public String text() {
      return "require-field[" + index + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Writes to a box that is no guard, or to a field that has taken the place of one. */
  record SetField(Variant variant, int index) implements Represented {
    @Override
    public List<Rep> parameters() {
      return List.of(variant, variant.fields().get(index));
    }

    @Override
    public Rep result() {
      return Scalar.UNIT;
    }

    @Override
    public Effect effect() {
      return Effect.ACTION;
    }

    @Override
    public String text() {
      return variant.isTuple() ? "set[" + index + "]" : "set";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Makes a vector, or uses one that is no guard. */
  record OnVector(Access access, Vector vector, int site) implements Represented {
    /** The forms on vectors. */
    public enum Access {
      MAKE,
      GET,
      SET,
      LENGTH
    }

    @Override
    public List<Rep> parameters() {
      return switch (access) {
        case MAKE -> List.of(Scalar.LONG, vector.element());
        case GET -> List.of(vector, Scalar.LONG);
        case SET -> List.of(vector, Scalar.LONG, vector.element());
        case LENGTH -> List.of(vector);
      };
    }

    @Override
    public Rep result() {
      return switch (access) {
        case MAKE -> vector;
        case GET -> vector.element();
        case SET -> Scalar.UNIT;
        case LENGTH -> Scalar.LONG;
      };
    }

    @Override
    public Effect effect() {
      return switch (access) {
        case MAKE -> Effect.UNBOUNDED;
        case GET, SET -> Effect.ACTION;
        case LENGTH -> Effect.NONE;
      };
    }

    @Override
    public String text() {
      return "vector-" + access.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Whether a value has a tag and, if one is given, is held in that way.
   *
   * @param known where all the values with the tag are held alike, this makes the test cheaper
   */
  record Is(int tag, @Nullable Rep known) implements Represented {
    @Override
    public List<Rep> parameters() {
      return List.of(Scalar.ANY);
    }

    @Override
    public Rep result() {
      return Scalar.BOOLEAN;
    }

    @Override
    public Effect effect() {
      return Effect.NONE;
    }

    @Override
    public String text() {
      return "is[" + (known instanceof Variant ? known.text() : Tags.name(tag)) + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The cast with this number in the table. It does nothing to a value that passes all the probes
   * of one of the ways. If there are any, the table is needed only to assign blame.
   *
   * @param merges whether it can merge with others that wait on a tail call
   */
  record Check(int cast, List<List<Probe>> ways, boolean merges) implements Represented {
    /** A test on the value that some fields of tuples lead to. */
    public record Probe(List<Get> path, Is test) {
      String text() {
        return String.join("", Lists.map(path, get -> get.index() + ".")) + Tags.name(test.tag());
      }
    }

    @Override
    public boolean isCast() {
      return merges;
    }

    @Override
    public List<Rep> parameters() {
      return List.of(Scalar.ANY);
    }

    @Override
    public Rep result() {
      return Scalar.ANY;
    }

    @Override
    public Effect effect() {
      return ways.isEmpty() ? Effect.ALLOCATING_ACTION : Effect.ACTION;
    }

    @Override
    public String text() {
      List<String> each = Lists.map(ways, way -> String.join(", ", Lists.map(way, Probe::text)));
      return "check[" + (ways.isEmpty() ? "cast " + cast : String.join(" or ", each)) + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Operands: a closure and its arguments.
   *
   * @param isInert whether the call is known to do no more than make its result
   */
  record Apply(Protocol protocol, boolean isInert) implements Represented {
    public Apply(Protocol protocol) {
      this(protocol, false);
    }

    @Override
    public List<Rep> parameters() {
      return Lists.concat(List.of(protocol.receiver()), protocol.parameters());
    }

    @Override
    public Rep result() {
      return protocol.result();
    }

    @Override
    public Effect effect() {
      return isInert ? Effect.ALLOCATION : Effect.UNBOUNDED;
    }

    @Override
    public String text() {
      return protocol.isMessage() ? "send[" + protocol.messageNumber() + "]" : "apply";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Reads a static variable. */
  record ReadGlobal(Global global) implements Represented {
    @Override
    public List<Rep> parameters() {
      return List.of();
    }

    @Override
    public Rep result() {
      return global.rep();
    }

    @Override
    public Effect effect() {
      return Effect.NONE;
    }

    @Override
    public String text() {
      return "global[" + Text.printable(global.name()) + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Writes a static variable. */
  record WriteGlobal(Global global) implements Represented {
    @Override
    public List<Rep> parameters() {
      return List.of(global.rep());
    }

    @Override
    public Rep result() {
      return Scalar.UNIT;
    }

    @Override
    public Effect effect() {
      return Effect.ACTION;
    }

    @Override
    public String text() {
      return "set-global[" + Text.printable(global.name()) + "]";
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
