package gtlc.backend.ir.represented;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.core.TypeTags;
import gtlc.frontend.type.Type;
import gtlc.runtime.value.Tags;
import java.util.Locale;

/** The representations that have no parts. */
public enum Scalar implements Rep {
  LONG,
  DOUBLE,
  BOOLEAN,
  /** A character, or a small number of the compiler's own. */
  INT,
  UNIT,
  /** A reference whose class is its tag: any value of the program, or a thing of the runtime's. */
  ANY;

  /** The representation of a base type. */
  public static Scalar ofTag(int tag) {
    return switch (tag) {
      case Tags.INT -> LONG;
      case Tags.FLOAT -> DOUBLE;
      case Tags.BOOL -> BOOLEAN;
      case Tags.CHAR -> INT;
      case Tags.UNIT -> UNIT;
      default -> throw new IllegalArgumentException(Tags.name(tag) + " is no base type");
    };
  }

  public static Scalar of(Type type) {
    return ofTag(TypeTags.of(type));
  }

  public static Constant constant(long value) {
    return new Constant(LONG, value);
  }

  public static Constant constant(boolean value) {
    return new Constant(BOOLEAN, value);
  }

  /** Whether the atom is a constant integer, and no greater. */
  public static boolean isAtMost(Atom atom, long most) {
    return atom instanceof Constant known && known.value() instanceof Long number && number <= most;
  }

  public static Constant word(int value) {
    return new Constant(INT, value);
  }

  public static Constant string(String value) {
    return new Constant(ANY, value);
  }

  @Override
  public int tag() {
    return switch (this) {
      case LONG -> Tags.INT;
      case DOUBLE -> Tags.FLOAT;
      case BOOLEAN -> Tags.BOOL;
      case INT -> Tags.CHAR;
      case UNIT -> Tags.UNIT;
      case ANY -> TypeTags.ANY;
    };
  }

  @Override
  public Scalar erasure() {
    return this == UNIT ? ANY : this;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visit(this);
  }

  @Override
  public boolean isSmall() {
    return this != ANY;
  }

  @Override
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }
}
