package gtlc.backend;

import gtlc.runtime.value.Tags;
import org.objectweb.asm.Type;

/**
 * How the JVM holds a value.
 *
 * <p>Every reference is declared as {@code Object} and cast where it is used. The JIT removes the
 * repeated casts, recursive types need no special care, and verification loads no classes.
 */
enum Kind {
  LONG("J", "java/lang/Long", "longValue"),
  DOUBLE("D", "java/lang/Double", "doubleValue"),
  BOOLEAN("Z", "java/lang/Boolean", "booleanValue"),
  /** A character, or a small number of the compiler's own. */
  INT("I", "java/lang/Integer", "intValue"),
  /** Also unit, which is null. */
  REFERENCE("Ljava/lang/Object;", "java/lang/Object", "");

  final String descriptor;
  final String boxClass;
  final String unboxMethod;

  Kind(String descriptor, String boxClass, String unboxMethod) {
    this.descriptor = descriptor;
    this.boxClass = boxClass;
    this.unboxMethod = unboxMethod;
  }

  /** The kind for values of one ground type. */
  static Kind ofTag(int tag) {
    return switch (tag) {
      case Tags.INT -> LONG;
      case Tags.FLOAT -> DOUBLE;
      case Tags.BOOL -> BOOLEAN;
      case Tags.CHAR -> INT;
      default -> REFERENCE;
    };
  }

  /** The kind of a JVM type. A {@code void} result is unit. */
  static Kind of(Type type) {
    return switch (type.getSort()) {
      case Type.LONG -> LONG;
      case Type.DOUBLE -> DOUBLE;
      case Type.BOOLEAN -> BOOLEAN;
      case Type.INT -> INT;
      default -> REFERENCE;
    };
  }

  static String methodDescriptor(Iterable<Kind> parameters, Kind result) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Kind parameter : parameters) {
      descriptor.append(parameter.descriptor);
    }
    return descriptor.append(')').append(result.descriptor).toString();
  }

  /** One letter for each kind, to name a class after its layout. */
  static String letters(Iterable<Kind> kinds) {
    StringBuilder letters = new StringBuilder();
    for (Kind kind : kinds) {
      letters.append(kind.descriptor.charAt(0));
    }
    return letters.toString();
  }

  /** This kind's variant of an {@code int} opcode, such as {@code ILOAD}. */
  int opcode(int intOpcode) {
    return Type.getType(descriptor).getOpcode(intOpcode);
  }

  int slots() {
    return this == LONG || this == DOUBLE ? 2 : 1;
  }

  String arrayDescriptor() {
    return "[" + descriptor;
  }
}
