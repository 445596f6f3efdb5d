package gtlc.frontend.check;

import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Scope;
import gtlc.frontend.tree.Variable;

/** What a name in an expression stands for. Keywords and primitives are the outermost scope. */
sealed interface Meaning {
  record Bound(Variable variable, Datum name) implements Meaning {}

  record Operation(Primitive primitive) implements Meaning {}

  record Form(Keyword keyword) implements Meaning {}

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
