package gtlc.reference.paper.syntax;

import static gtlc.frontend.type.Type.Dyn.DYN;
import static gtlc.reference.paper.syntax.Abt.variable;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gtlc.reference.paper.typing.Terms;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 500, edgeCases = EdgeCasesMode.NONE)
class SubstitutionTest {
  /** Open terms. The laws do not ask them to have types. */
  @Provide
  Arbitrary<Abt> terms() {
    Op two = new Op.Lam(Collections.nCopies(2, new Op.Binder("x", DYN)));
    Arbitrary<Abt> terms = Arbitraries.integers().between(0, 5).map(Abt::variable);
    for (int depth = 0; depth < 4; depth++) {
      terms =
          Arbitraries.oneOf(
              List.of(
                  terms,
                  terms.map(body -> Abt.lambda("x", DYN, body)),
                  terms.map(body -> Abt.of(two, body).inject(CoreTypes.FUNCTION)),
                  Combinators.combine(terms, terms).as(Abt::apply)));
    }
    return terms;
  }

  @Provide
  Arbitrary<Subst> substitutions() {
    return Combinators.combine(terms().list().ofMaxSize(4), Arbitraries.integers().between(0, 3))
        .as((front, shift) -> Subst.shift(shift).cons(front));
  }

  @Example
  void bracketsReplaceVariableZeroAndDecrementTheOthers() {
    Abt n = variable(7);
    assertEquals(
        variable(0).apply(n), Subst.instantiate(variable(1).apply(variable(0)), List.of(n)));
    assertEquals(
        Abt.lambda("x", DYN, variable(8).apply(variable(0))),
        Subst.instantiate(Abt.lambda("x", DYN, variable(1).apply(variable(0))), List.of(n)));
  }

  @Property(seed = Terms.SEED)
  void subZeroAndSubSuc(
      @ForAll("terms") Abt v, @ForAll("substitutions") Subst s, @ForAll @IntRange(max = 6) int x) {
    assertEquals(v, s.cons(List.of(v)).at(0));
    assertEquals(s.at(x), s.cons(List.of(v)).at(x + 1));
    assertEquals(s.at(x), s.apply(variable(x)));
  }

  @Property(seed = Terms.SEED)
  void goesThroughApplicationsAndUnderLambdas(
      @ForAll("substitutions") Subst s, @ForAll("terms") Abt l, @ForAll("terms") Abt m) {
    assertEquals(s.apply(l).apply(s.apply(m)), s.apply(l.apply(m)));
    Subst ext = Subst.of(x -> Subst.shift(1).apply(s.at(x))).cons(List.of(variable(0)));
    assertEquals(Abt.lambda("x", DYN, ext.apply(m)), s.apply(Abt.lambda("x", DYN, m)));
  }

  @Property(seed = Terms.SEED)
  void extSubCons(
      @ForAll("substitutions") Subst s, @ForAll("terms") Abt n, @ForAll("terms") Abt v) {
    assertEquals(s.cons(List.of(v)).apply(n), Subst.instantiate(s.ext(1).apply(n), List.of(v)));
  }

  @Property(seed = Terms.SEED)
  void hasAnIdentityAndComposes(
      @ForAll("substitutions") Subst s, @ForAll("substitutions") Subst t, @ForAll("terms") Abt m) {
    assertEquals(m, Subst.ID.apply(m));
    assertEquals(Subst.of(x -> t.apply(s.at(x))).apply(m), t.apply(s.apply(m)));
  }
}
