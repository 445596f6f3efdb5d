package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.NOP;

import gtlc.backend.abi.Declared;

/**
 * What the code of an operation leaves behind: a value, nothing for unit, or a test that is still
 * to be branched on.
 *
 * @param type for a reference, what the JVM knows it to be
 * @param ifTrue for a test, the jump that means yes
 */
record Left(boolean isValue, Declared type, int ifTrue) {
  static final Left VALUE = value(Declared.OBJECT);
  static final Left NOTHING = new Left(false, Declared.OBJECT, NOP);

  static Left value(Declared type) {
    return new Left(true, type, NOP);
  }

  static Left test(int ifTrue) {
    return new Left(false, Declared.OBJECT, ifTrue);
  }

  boolean isTest() {
    return ifTrue != NOP;
  }
}
