package gtlc.backend.abi;

import gtlc.backend.ir.Lists;
import gtlc.backend.ir.represented.Protocol;
import java.util.List;

/** The abstract class of the closures that take and give the same kinds. */
public record Signature(String className, int tag, List<Kind> parameters, Kind result) {
  public static Signature of(Protocol protocol) {
    List<Kind> parameters = Kind.of(protocol.parameters());
    Kind result = Kind.of(protocol.result());
    String takes = protocol.takesArray() ? "Array" + protocol.arity() : Kind.letters(parameters);
    String name = "Function_" + takes + "_" + Kind.letters(List.of(result));
    return new Signature(Library.PACKAGE + name, protocol.tag(), parameters, result);
  }

  /** With or without the depth of Note [Tail calls]. */
  public Member apply(boolean counted) {
    List<Kind> takes = counted ? Lists.concat(parameters, List.of(Kind.INT)) : parameters;
    return new Member(className, "apply", Kind.methodDescriptor(takes, result.descriptor));
  }

  public Layout wrapper() {
    return new Layout(className + "$Wrapper", tag, List.of(Kind.REFERENCE, Kind.REFERENCE));
  }
}
