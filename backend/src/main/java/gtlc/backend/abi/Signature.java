package gtlc.backend.abi;

import gtlc.backend.ir.Lists;
import gtlc.backend.ir.represented.Protocol;
import java.util.List;

/** The abstract class of the closures that take and give the same kinds, and a way to call them. */
public record Signature(
    String className, int tag, String method, List<Kind> parameters, Kind result) {
  public static Signature of(Protocol protocol) {
    List<Kind> parameters = Kind.of(protocol.parameters());
    Kind result = Kind.of(protocol.result());
    if (protocol.isMessage()) {
      Signature object = of(protocol.receiver());
      return new Signature(object.className, object.tag, method(protocol), parameters, result);
    }
    String takes = protocol.takesArray() ? "Array" + protocol.arity() : Kind.letters(parameters);
    String name = "Function_" + takes + "_" + Kind.letters(List.of(result));
    return new Signature(
        Library.PACKAGE + name, protocol.tag(), method(protocol), parameters, result);
  }

  static String method(Protocol protocol) {
    return protocol.isMessage() ? "send" + protocol.messageNumber() : "apply";
  }

  /** With or without the depth of Note [Tail calls]. */
  public Member apply(boolean counted) {
    List<Kind> takes = counted ? Lists.concat(parameters, List.of(Kind.INT)) : parameters;
    return new Member(
        className, method, Declared.method(Lists.map(takes, Declared::of), result.descriptor));
  }

  public Layout wrapper() {
    return new Layout(className + "$Wrapper", tag, List.of(Declared.OBJECT, Declared.OBJECT));
  }
}
