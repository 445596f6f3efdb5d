package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.OtherModules;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Scope;
import gtlc.frontend.tree.Variable;

/** What a name in an expression stands for. Keywords and primitives are the outermost scope. */
sealed interface Meaning {

  <R> R accept(Visitor<R> visitor);

  /** A function on meanings, with a case for each kind. */
  interface Visitor<R> {
    R visit(Bound bound);

    R visit(Operation operation);

    R visit(Form form);

    R visit(Ambiguous ambiguous);
  }

  record Bound(Variable variable) implements Meaning {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Operation(Primitive primitive) implements Meaning {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  record Form(Keyword keyword) implements Meaning {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A name that two imports export. */
  record Ambiguous(OtherModules.Import first, OtherModules.Import second) implements Meaning {
    Rejection at(Datum use) {
      return new Rejection(OtherModules.ambiguous(use, first, second));
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  static Scope<Meaning> initialScope() {
    Scope<Meaning> scope = new Scope<>();
    for (Primitive primitive : Primitive.values()) {
      scope.bind(primitive.spelling(), new Operation(primitive));
    }
    for (Keyword keyword : Keyword.values()) {
      for (String spelling : keyword.spellings()) {
        scope.bind(spelling, new Form(keyword));
      }
    }
    return scope;
  }
}
