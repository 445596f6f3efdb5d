package gtlc.backend.abi;

import gtlc.backend.ir.Lists;
import java.util.List;

/** The type that the JVM knows a field, a parameter, a result or a local variable by. */
public record Declared(Kind kind, String descriptor) {
  public static final Declared OBJECT = of(Kind.REFERENCE);

  public static Declared of(Kind kind) {
    return new Declared(kind, kind.descriptor);
  }

  /** The name of a class, or the descriptor of an array. */
  public static Declared ofClass(String name) {
    return new Declared(Kind.REFERENCE, name.startsWith("[") ? name : Library.type(name));
  }

  /** Whether it says more of a reference than that it is one. */
  public boolean isNarrow() {
    return kind == Kind.REFERENCE && !descriptor.equals(Library.OBJECT);
  }

  public static String method(List<Declared> parameters, String result) {
    return "(" + String.join("", Lists.map(parameters, Declared::descriptor)) + ")" + result;
  }
}
