package gtlc.backend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Read;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.objectweb.asm.Opcodes;

/** The lint and the verifier say no to the faults that a pass could make. */
class LintTest {
  private final Local x = Local.of("x", Kind.REFERENCE);
  private final Symbol f = new Symbol("f", Kind.REFERENCE, 1);

  private static String complaint(Executable check) {
    return assertThrows(IllegalStateException.class, check).getMessage();
  }

  private static String complaint(Node program) {
    return complaint(() -> Lint.check("a pass", program, true));
  }

  @Test
  void aVariableOutOfScope() {
    Node inner = Block.of(List.of(new Let(x, Constant.unit())), Constant.unit());
    assertEquals(
        "after a pass: x is not in scope",
        complaint(Block.of(List.of(new Let(null, inner)), new Read(x))));
  }

  @Test
  void aVariableBoundTwice() {
    Let let = new Let(x, Constant.unit());
    assertEquals(
        "after a pass: x is bound twice", complaint(Block.of(List.of(let, let), new Read(x))));
  }

  @Test
  void aMissingConversion() {
    assertEquals("after a pass: Constant gives LONG for REFERENCE", complaint(Constant.ofLong(1)));
  }

  @Test
  void aCallWithTooFewArguments() {
    Definition function = new Definition(f, List.of(x), new Node.Call(f, List.of(), 1));
    assertEquals(
        "after a pass: f has the wrong number of operands",
        complaint(() -> Lint.check("a pass", List.of(new Method(List.of(), function)))));
  }

  @Test
  void aJumpThatIsNotInTailPosition() {
    Node body = Block.of(List.of(new Let(null, new Node.Jump(f, List.of()))), Constant.unit());
    Method method = new Method(List.of(), new Definition(f, List.of(), body));
    assertEquals(
        "after a pass: f is jumped to, but not in tail position",
        complaint(() -> Lint.check("a pass", List.of(method))));
  }

  @Test
  void aClassThatDoesNotVerify() {
    ClassBuilder bad = MainClass.plain("program/Bad");
    bad.method(Opcodes.ACC_STATIC, "f", "()I", (code, instructions) -> instructions.constant(null));
    ClassFiles files = new ClassFiles(Map.of(bad.name, bad.toBytes()), List.of());
    Throwable failure = assertThrows(IllegalStateException.class, files::verified);
    assertEquals(VerifyError.class, failure.getCause().getClass());
  }
}
