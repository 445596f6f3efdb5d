package gtlc.backend.abi;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.represented.Rep;
import java.util.List;

/** How the JVM holds a value. */
public enum Kind {
  LONG("J", 1, "java/lang/Long", "longValue"),
  DOUBLE("D", 3, "java/lang/Double", "doubleValue"),
  BOOLEAN("Z", 0, "java/lang/Boolean", "booleanValue"),
  INT("I", 0, "java/lang/Integer", "intValue"),
  /** Also unit, which is null. */
  REFERENCE("Ljava/lang/Object;", 4, "java/lang/Object", "");

  public final String descriptor;
  public final String boxClass;
  public final String unboxMethod;
  private final int opcodeOffset;

  Kind(String descriptor, int opcodeOffset, String boxClass, String unboxMethod) {
    this.descriptor = descriptor;
    this.opcodeOffset = opcodeOffset;
    this.boxClass = boxClass;
    this.unboxMethod = unboxMethod;
  }

  public static Kind of(Sort rep) {
    return switch (((Rep) rep).erasure()) {
      case LONG -> LONG;
      case DOUBLE -> DOUBLE;
      case BOOLEAN -> BOOLEAN;
      case INT -> INT;
      case UNIT, ANY -> REFERENCE;
    };
  }

  public static Kind of(Atom atom) {
    return of(atom.sort());
  }

  public static List<Kind> of(List<? extends Sort> reps) {
    return Lists.map(reps, Kind::of);
  }

  /** To name a class after its layout. */
  char letter() {
    return descriptor.charAt(0);
  }

  static String letters(List<Kind> kinds) {
    StringBuilder letters = new StringBuilder();
    for (Kind kind : kinds) {
      letters.append(kind.letter());
    }
    return letters.toString();
  }

  /** This kind's variant of {@code ILOAD}, {@code ISTORE} or {@code IRETURN}. */
  public int opcode(int intOpcode) {
    return intOpcode + opcodeOffset;
  }

  public int slots() {
    return this == LONG || this == DOUBLE ? 2 : 1;
  }
}
