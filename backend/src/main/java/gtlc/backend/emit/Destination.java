package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.RETURN;

import gtlc.backend.abi.Declared;
import gtlc.backend.abi.Kind;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.represented.Scalar;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * What becomes of the values of an expression.
 *
 * @param type what the JVM must know a reference to be
 * @param when for a branch, the value on which it goes to the target
 */
record Destination(Use use, Declared type, boolean when, @Nullable Label target) {
  enum Use {
    PUSH,
    DISCARD,
    RETURN,
    BRANCH
  }

  static final Destination DISCARD = new Destination(Use.DISCARD, Declared.OBJECT, false, null);

  static Destination push(Declared type) {
    return new Destination(Use.PUSH, type, false, null);
  }

  static Destination returning(Declared type) {
    return new Destination(Use.RETURN, type, false, null);
  }

  static Destination branch(boolean when, Label target) {
    return new Destination(Use.BRANCH, Declared.OBJECT, when, target);
  }

  boolean isBranch() {
    return use == Use.BRANCH;
  }

  Label label() {
    return Objects.requireNonNull(target);
  }

  /** Deals with the value on the stack, and tells whether the code after it can be reached. */
  boolean finish(Declared known, Assembler out) {
    if (type.isNarrow() && !type.descriptor().equals(known.descriptor())) {
      out.castTo(type.descriptor());
    }
    return leave(known.kind(), out);
  }

  private boolean leave(Kind kind, Assembler out) {
    switch (use) {
      case PUSH -> {}
      case DISCARD -> out.plain(kind.slots() == 2 ? POP2 : POP);
      case RETURN -> out.plain(kind.opcode(IRETURN));
      case BRANCH -> out.jump(IFNE, when, label());
    }
    return use != Use.RETURN;
  }

  /** The same for a constant, which need not be pushed to be branched on or dropped. */
  boolean finish(Constant constant, Assembler out) {
    if (isBranch() && Objects.equals(constant.value(), when)) {
      out.jump(label());
      return false;
    } else if (isBranch() || use == Use.DISCARD) {
      return true;
    }
    out.constant(constant.value());
    return leave(Kind.of(constant), out);
  }

  /** The same for whatever an operation left. */
  boolean finish(Left left, Kind kind, Assembler out) {
    if (!left.isTest()) {
      Declared known = kind == Kind.REFERENCE ? left.type() : Declared.of(kind);
      return left.isValue() ? finish(known, out) : finish(Scalar.UNIT.dummy(), out);
    } else if (isBranch()) {
      out.jump(left.ifTrue(), when, label());
      return true;
    }
    Label no = new Label();
    Label end = new Label();
    out.jump(left.ifTrue(), false, no);
    if (finish(Scalar.constant(true), out)) {
      out.jump(end);
    }
    out.mark(no);
    boolean goesOn = finish(Scalar.constant(false), out);
    out.mark(end);
    return goesOn;
  }
}
