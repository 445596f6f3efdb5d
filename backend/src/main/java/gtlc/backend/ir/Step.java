package gtlc.backend.ir;

import gtlc.backend.ir.Atom.Var;
import java.util.List;

/** A step of a block. What it binds is in scope for the rest of the block. */
public sealed interface Step<O extends Operator> {
  void accept(Visitor<O> visitor);

  /** A case for each kind of step. */
  interface Visitor<O extends Operator> {
    void visit(Let<O> let);

    void visit(Define<O> define);
  }

  /** Names each value of the expression. */
  record Let<O extends Operator>(List<Var> variables, Expr<O> value) implements Step<O> {
    public Let(Var variable, Expr<O> value) {
      this(List.of(variable), value);
    }

    public Var variable() {
      return variables.get(0);
    }

    @Override
    public void accept(Visitor<O> visitor) {
      visitor.visit(this);
    }
  }

  /** Functions that may refer to each other. */
  record Define<O extends Operator>(List<Definition<O>> group) implements Step<O> {
    @Override
    public void accept(Visitor<O> visitor) {
      visitor.visit(this);
    }
  }
}
