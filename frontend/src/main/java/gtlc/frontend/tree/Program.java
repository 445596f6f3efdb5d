package gtlc.frontend.tree;

import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.frontend.type.Type;
import java.util.List;
import java.util.Set;

/**
 * A well-typed program.
 *
 * @param runOrder its files, each after those that it imports
 * @param untyped the files that are untyped modules
 * @param forms those of all its files, in the order in which they run
 * @param writtenTypes in the same order. An untyped module has none
 */
public record Program(
    Bundle files,
    List<Source> runOrder,
    Set<Source> untyped,
    List<Form> forms,
    List<WrittenType> writtenTypes) {
  /** The main file. */
  public Source source() {
    return files.main();
  }

  public Program withForms(List<Form> others) {
    return new Program(files, runOrder, untyped, others, writtenTypes);
  }

  /** A top-level form. */
  public sealed interface Form {
    <R> R accept(Visitor<R> visitor);

    /** What the form defines. */
    List<Expr.Binding> bindings();

    /** A function on forms, with a case for each kind. */
    interface Visitor<R> {
      R visit(Define define);

      R visit(Functions functions);

      R visit(Result result);
    }
  }

  public record Define(Expr.Binding binding) implements Form {
    @Override
    public List<Expr.Binding> bindings() {
      return List.of(binding);
    }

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
    public List<Expr.Binding> bindings() {
      return List.of();
    }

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
