package gtlc.backend;

import static gtlc.backend.Library.CHAIN;
import static gtlc.backend.Library.OBJECT;
import static gtlc.backend.Library.OBJECTS;

import gtlc.backend.Instruction.Convert;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Step;
import java.util.ArrayList;
import java.util.List;

/** The code of a function wrapper: check the arguments, call the original, check the result. */
final class Wrappers {
  private static final String CHAIN_TYPE = Library.type(CHAIN);
  private static final String CHECK = "(" + OBJECT + ")" + OBJECT;

  private Wrappers() {}

  /** The {@code apply} method of a closure whose two fields are the original and the chain. */
  static Method apply(Protocol protocol, boolean withDepth) {
    Signature signature = protocol.signature;
    Local original = Local.of("original", Kind.REFERENCE);
    Local chain = Local.of("chain", Kind.REFERENCE);
    Local depth = withDepth ? Local.of("depth", Kind.INT) : null;
    List<Local> parameters = Nodes.map(signature.parameters(), kind -> Local.of("argument", kind));

    List<Step> steps = new ArrayList<>();
    Node checks =
        Nodes.bind(Library.call(CHAIN, "entered", "()" + CHAIN_TYPE, new Read(chain)), steps);
    List<Node> operands = new ArrayList<>(List.of(new Read(original)));
    List<Node> arguments = Nodes.map(parameters, Read::new);
    if (Layouts.isWide(signature.arity())) {
      String descriptor = "(" + OBJECTS + ")" + OBJECT;
      operands.add(Library.call(CHAIN, "applyToArguments", descriptor, checks, arguments.get(0)));
    } else {
      operands.addAll(checkArguments(checks, arguments, steps));
    }
    if (depth != null) {
      operands.add(new Read(depth));
    }
    Node onResult = Nodes.bind(part(checks, signature.arity()), steps);
    Node result =
        Nodes.bind(new Op(new Instruction.Apply(protocol, withDepth), operands, 0), steps);

    Kind kind = signature.result();
    Node checked =
        Convert.to(kind, Library.call(CHAIN, "apply", CHECK, onResult, Library.boxed(result)));
    if (withDepth) {
      checked = new If(Library.isSuspended(), Library.defer(onResult, kind), checked);
    }
    Node body = Block.of(steps, new If(isEmpty(onResult), result, checked));
    Definition definition =
        new Definition(new Symbol("wrapper", kind, 0, protocol), parameters, body);
    return new Method(List.of(original, chain), List.of(definition), depth);
  }

  /**
   * Tries every argument before it blames any, as the first to fail may not be the one to blame.
   */
  private static List<Node> checkArguments(Node checks, List<Node> arguments, List<Step> steps) {
    List<Node> passed = new ArrayList<>();
    Node anyFailed = new Constant(Kind.BOOLEAN, false);
    for (Node argument : arguments) {
      Node part = Nodes.bind(part(checks, passed.size()), steps);
      Node attempt = Library.call(CHAIN, "attempt", CHECK, part, Library.boxed(argument));
      boolean isReference = argument.kind() == Kind.REFERENCE;
      Node unchecked = isReference ? argument : Constant.unit();
      Node outcome = Nodes.bind(new If(isEmpty(part), unchecked, attempt), steps);
      Node failed = Library.callStatic(CHAIN, "failed", "(" + OBJECT + ")Z", outcome);
      anyFailed = new If(failed, new Constant(Kind.BOOLEAN, true), anyFailed);
      passed.add(isReference ? outcome : argument);
    }
    String descriptor = "(" + OBJECTS + ")" + OBJECT;
    Node blame =
        Library.call(CHAIN, "blameArguments", descriptor, checks, Library.arrayOf(arguments));
    steps.add(new Let(null, new If(anyFailed, blame, Constant.unit())));
    return passed;
  }

  private static Node part(Node chain, int index) {
    return Library.call(CHAIN, "part", "(I)" + CHAIN_TYPE, chain, Constant.ofInt(index));
  }

  private static Node isEmpty(Node chain) {
    return Library.call(CHAIN, "isEmpty", "()Z", chain);
  }
}
