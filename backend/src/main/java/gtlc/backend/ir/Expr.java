package gtlc.backend.ir;

import gtlc.frontend.source.Span;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A computation on named values. It gives one value or, after spreading, several. */
public sealed interface Expr<O extends Operator> {
  <R> R accept(Visitor<O, R> visitor);

  List<Atom> operands();

  Expr<O> withOperands(List<Atom> operands);

  /** The blocks directly inside. Whichever of them finishes gives this expression's values. */
  default List<Block<O>> blocks() {
    return List.of();
  }

  default Expr<O> withBlocks(List<Block<O>> blocks) {
    return this;
  }

  /** A case for each kind of expression. */
  interface Visitor<O extends Operator, R> {
    R visit(Values<O> values);

    R visit(Do<O> operation);

    R visit(Call<O> call);

    R visit(Closure<O> closure);

    R visit(If<O> branch);

    R visit(Switch<O> choice);

    R visit(Loop<O> loop);

    R visit(Jump<O> jump);
  }

  /** An expression that names a function. */
  sealed interface Mention<O extends Operator> extends Expr<O> {
    Symbol function();

    /** That function, and any others that it names. */
    default List<Symbol> functions() {
      return List.of(function());
    }

    Span span();

    Mention<O> withFunction(Symbol function);
  }

  /** Gives its operands. */
  record Values<O extends Operator>(List<Atom> operands) implements Expr<O> {
    public Values(Atom operand) {
      this(List.of(operand));
    }

    @Override
    public <R> R accept(Visitor<O, R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Expr<O> withOperands(List<Atom> operands) {
      return new Values<>(operands);
    }
  }

  /** An operation of this form, with its place in the source if it has one. */
  record Do<O extends Operator>(O operator, List<Atom> operands, @Nullable Span span)
      implements Expr<O> {
    public Atom operand(int index) {
      return operands.get(index);
    }

    @Override
    public <R> R accept(Visitor<O, R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Do<O> withOperands(List<Atom> operands) {
      return new Do<>(operator, operands, span);
    }
  }

  /** A direct call of a known function. */
  record Call<O extends Operator>(Symbol function, List<Atom> operands, Span span)
      implements Mention<O> {
    @Override
    public <R> R accept(Visitor<O, R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Call<O> withOperands(List<Atom> operands) {
      return new Call<>(function, operands, span);
    }

    @Override
    public Call<O> withFunction(Symbol function) {
      return new Call<>(function, operands, span);
    }
  }

  /**
   * A known function as a value. In the Closed form, the operands are what it captures.
   *
   * @param messages its further entry points: see Note [Messages]
   */
  record Closure<O extends Operator>(
      Symbol function, Sort sort, List<Atom> operands, Span span, List<Entry> messages)
      implements Mention<O> {
    /** A function, and the way in which it is called. */
    public record Entry(Symbol function, Sort sort) {}

    public Closure(Symbol function, Sort sort, List<Atom> operands, Span span) {
      this(function, sort, operands, span, List.of());
    }

    @Override
    public List<Symbol> functions() {
      return messages.isEmpty()
          ? List.of(function)
          : Lists.concat(List.of(function), Lists.map(messages, Entry::function));
    }

    public Closure<O> withMessages(List<Entry> messages) {
      return new Closure<>(function, sort, operands, span, messages);
    }

    @Override
    public <R> R accept(Visitor<O, R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Expr<O> withOperands(List<Atom> operands) {
      return new Closure<>(function, sort, operands, span, messages);
    }

    @Override
    public Closure<O> withFunction(Symbol function) {
      return new Closure<>(function, sort, operands, span, messages);
    }
  }

  /** Takes one of two blocks. */
  record If<O extends Operator>(Atom test, Block<O> then, Block<O> otherwise) implements Expr<O> {
    @Override
    public <R> R accept(Visitor<O, R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Atom> operands() {
      return List.of(test);
    }

    @Override
    public Expr<O> withOperands(List<Atom> operands) {
      return new If<>(operands.get(0), then, otherwise);
    }

    @Override
    public List<Block<O>> blocks() {
      return List.of(then, otherwise);
    }

    @Override
    public Expr<O> withBlocks(List<Block<O>> blocks) {
      return new If<>(test, blocks.get(0), blocks.get(1));
    }
  }

  /** Takes the block whose case lists the key, or else the extra last one. No key is in two. */
  record Switch<O extends Operator>(Atom key, List<List<Long>> cases, List<Block<O>> blocks)
      implements Expr<O> {
    /** The index of the block that this key leads to. */
    public int choose(long value) {
      int index = 0;
      while (index < cases.size() && !cases.get(index).contains(value)) {
        index++;
      }
      return index;
    }

    @Override
    public <R> R accept(Visitor<O, R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public List<Atom> operands() {
      return List.of(key);
    }

    @Override
    public Expr<O> withOperands(List<Atom> operands) {
      return new Switch<>(operands.get(0), cases, blocks);
    }

    @Override
    public Expr<O> withBlocks(List<Block<O>> blocks) {
      return new Switch<>(key, cases, blocks);
    }
  }

  /** Enters the first body with the operands. A body gives the values, or jumps to a body. */
  record Loop<O extends Operator>(List<Definition<O>> bodies, List<Atom> operands)
      implements Expr<O> {
    public Loop(Definition<O> body, List<Atom> operands) {
      this(List.of(body), operands);
    }

    public Definition<O> entry() {
      return bodies.get(0);
    }

    @Override
    public <R> R accept(Visitor<O, R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Expr<O> withOperands(List<Atom> operands) {
      return new Loop<>(bodies, operands);
    }

    @Override
    public List<Block<O>> blocks() {
      return Lists.map(bodies, Definition::body);
    }

    @Override
    public Expr<O> withBlocks(List<Block<O>> blocks) {
      Iterator<Block<O>> next = blocks.iterator();
      return new Loop<>(Lists.map(bodies, body -> body.withBody(next.next())), operands);
    }
  }

  /** Starts a body of an enclosing loop anew. Nothing in that loop may wait for its values. */
  record Jump<O extends Operator>(Symbol target, List<Atom> operands) implements Expr<O> {
    @Override
    public <R> R accept(Visitor<O, R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Expr<O> withOperands(List<Atom> operands) {
      return new Jump<>(target, operands);
    }
  }
}
