package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.NOP;

/**
 * What the code of an operation leaves behind: a value, nothing for unit, or a test that is still
 * to be branched on.
 *
 * @param ifTrue for a test, the jump that means yes
 */
record Left(boolean isValue, int ifTrue) {
  static final Left VALUE = new Left(true, NOP);
  static final Left NOTHING = new Left(false, NOP);

  static Left test(int ifTrue) {
    return new Left(false, ifTrue);
  }

  boolean isTest() {
    return ifTrue != NOP;
  }
}
