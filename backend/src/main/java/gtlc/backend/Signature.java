package gtlc.backend;

import gtlc.runtime.value.Tags;
import java.util.List;

/** The abstract class of the closures that take and give the same kinds. */
record Signature(String className, int arity, List<Kind> parameters, Kind result) {
  /** Suspended calls: see Note [Tail calls]. */
  static final Signature SUSPENDED =
      new Signature(Library.TRAMPOLINE + "$Call", 0, List.of(), Kind.REFERENCE);

  static Signature of(List<Kind> parameters, Kind result) {
    int arity = parameters.size();
    boolean wide = Layouts.isWide(arity);
    String takes = wide ? "Array" + arity : Kind.letters(parameters);
    return new Signature(
        Library.PACKAGE + "Function_" + takes + "_" + Kind.letters(List.of(result)),
        arity,
        wide ? List.of(Kind.REFERENCE) : parameters,
        result);
  }

  int tag() {
    return Tags.function(arity);
  }

  /** The descriptor of the {@code apply} method. */
  String apply(boolean withDepth) {
    return Kind.methodDescriptor(
        withDepth ? Nodes.concat(parameters, List.of(Kind.INT)) : parameters, result);
  }
}
