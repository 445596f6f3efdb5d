package gtlc.frontend.tree;

import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import java.util.List;

/** A well-typed program, with the types that are written in it, in source order. */
public record Program(Source source, List<Form> forms, List<WrittenType> writtenTypes) {
  /** A top-level form. */
  public sealed interface Form {
    <R> R accept(Visitor<R> visitor);

    /** A function on forms, with a case for each kind. */
    interface Visitor<R> {
      R visit(Define define);

      R visit(Functions functions);

      R visit(Result result);
    }
  }

  public record Define(Expr.Binding binding) implements Form {

    @Override
    public <R> R accept(Form.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Consecutive function definitions, which are mutually recursive. */
  public record Functions(List<Expr.Binding> bindings) implements Form {

    @Override
    public <R> R accept(Form.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An expression whose result is printed. */
  public record Result(Expr value) implements Form {

    @Override
    public <R> R accept(Form.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A type as it is written: an annotation or the body of a {@code define-type}. The parts are the
   * types written directly inside it; a name has none.
   */
  public record WrittenType(Span span, Type type, List<WrittenType> parts) {}
}
