package gtlc.frontend.tree;

import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import java.util.List;

/** A well-typed program, with the types that are written in it, in source order. */
public record Program(Source source, List<Form> forms, List<WrittenType> writtenTypes) {
  /** A top-level form. */
  public sealed interface Form {}

  public record Define(Expr.Binding binding) implements Form {}

  /** Consecutive function definitions, which are mutually recursive. */
  public record Functions(List<Expr.Binding> bindings) implements Form {}

  /** An expression whose result is printed. */
  public record Result(Expr value) implements Form {}

  /**
   * A type as it is written: an annotation or the body of a {@code define-type}. The parts are the
   * types written directly inside it; a name has none.
   */
  public record WrittenType(Span span, Type type, List<WrittenType> parts) {}
}
