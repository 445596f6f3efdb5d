package gtlc.backend.emit;

/** The operands of one operation. Its code pushes each of them once, in order. */
interface Operands {
  int count();

  void push(int index);

  /** Computes an operand that is not needed, for its effects. */
  void skip(int index);

  default void pushAll() {
    for (int i = 0; i < count(); i++) {
      push(i);
    }
  }
}
