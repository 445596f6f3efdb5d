package gtlc.backend.emit;

import gtlc.backend.abi.Declared;

/** The operands of one operation. Its code pushes each of them once, in order. */
interface Operands {
  int count();

  /** Casts the operand, unless the JVM knows it to have that type. */
  void push(int index, Declared type);

  /** A type that the operand has without a cast. */
  Declared type(int index);

  /** Computes an operand that is not needed, for its effects. */
  void skip(int index);

  default void push(int index) {
    push(index, Declared.OBJECT);
  }

  default void pushAll() {
    for (int i = 0; i < count(); i++) {
      push(i);
    }
  }
}
