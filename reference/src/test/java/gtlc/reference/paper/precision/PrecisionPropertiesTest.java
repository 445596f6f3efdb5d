package gtlc.reference.paper.precision;

import static gtlc.frontend.type.Type.Dyn.DYN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.castinsert.term.Ground;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.precision.Precision.Derivation;
import gtlc.reference.paper.relation.Gradual;
import gtlc.reference.paper.relation.Run;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.CoreTypes;
import gtlc.reference.paper.syntax.Display;
import gtlc.reference.paper.syntax.Op;
import gtlc.reference.paper.typing.Terms;
import gtlc.reference.paper.typing.Terms.Sample;
import gtlc.reference.paper.typing.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

public class PrecisionPropertiesTest {
  @Provide
  Arbitrary<Sample> related() {
    return Terms.related();
  }

  /** Related pairs with casts and blame put in at random, which spoils some of them. */
  @Provide
  Arbitrary<Sample> disturbed() {
    return Terms.randoms()
        .map(
            random -> {
              Sample pair = Terms.related(random, 5);
              Abt less = disturb(Typed.of(pair.less()), random);
              return new Sample(less, disturb(Typed.of(pair.more()), random), pair.c());
            })
        .filter(pair -> pair.less().size() + pair.more().size() < 40);
  }

  /** Fails the property unless its derivations use all nine rules. */
  public static Derivation derive(Abt less, Abt more) {
    Derivation derivation =
        assertInstanceOf(Derivation.class, Precision.decide(Typed.of(less), Typed.of(more)));
    coverRules(derivation);
    return derivation;
  }

  private static void coverRules(Derivation derivation) {
    Terms.cover("rule", derivation.rule(), (Object[]) Precision.Rule.values());
    derivation.premises().forEach(PrecisionPropertiesTest::coverRules);
  }

  @Property(seed = Terms.SEED, tries = 1000)
  void isReflexive(@ForAll("related") Sample pair) {
    for (Abt term : List.of(pair.less(), pair.more())) {
      assertTrue(derive(term, term).goal().c().same(Prec.refl(Typed.of(term).type())));
    }
  }

  @Property(seed = Terms.SEED, tries = 1000)
  void derivablePairsAreGradual(@ForAll("related") Sample pair) {
    assertTrue(derive(pair.less(), pair.more()).goal().c().holds());
    Terms.coverFates("less", pair.less());
    Terms.coverFates("more", pair.more());
    Run less = Terms.run(pair.less());
    Run more = Terms.run(pair.more());
    Terms.cover("only more blames", more.blames() != less.blames(), true);
    for (Gradual.Clause clause : Gradual.clauses(less, more)) {
      assertEquals(Truth.TRUE, clause.truth(), clause.statement());
    }
  }

  @Property(seed = Terms.SEED, tries = 4000)
  void agreesWithAnExhaustiveSearch(@ForAll("disturbed") Sample pair) {
    Typed less = Typed.of(pair.less());
    Typed more = Typed.of(pair.more());
    List<Type> types = everyDerivation(less, more);
    Precision.Result result = Precision.decide(less, more);
    Terms.cover("derivable", !types.isEmpty(), true, false);
    assertEquals(!types.isEmpty(), result instanceof Derivation);
    assertTrue(types.isEmpty() || has(types, result.goal().moreType()));
  }

  /** The type of M′ in each derivation of M ⊑ M′: the nine rules, read from their premises down. */
  private static List<Type> everyDerivation(Typed m, Typed m2) {
    List<Type> all = new ArrayList<>();
    if (m.term().parts().isEmpty() && !m.term().isBlame() && m.op().equals(m2.op())) {
      all.add(m2.type());
    }
    if (m.op() instanceof Op.App && m2.op() instanceof Op.App) {
      List<Type> arguments = everyDerivation(m.part(1), m2.part(1));
      for (Type callee : everyDerivation(m.part(0), m2.part(0))) {
        if (callee instanceof Type.Function f && has(arguments, f.parameters().get(0))) {
          all.add(f.result());
        }
      }
    }
    if (m.op() instanceof Op.Lam a && m2.op() instanceof Op.Lam c) {
      Type parameter = c.parameters().get(0).type();
      if (Types.lessPrecise(a.parameters().get(0).type(), parameter)) {
        everyDerivation(m.part(0), m2.part(0)).forEach(d -> all.add(CoreTypes.arrow(parameter, d)));
      }
    }
    if (m.op() instanceof Op.Inject) {
      all.addAll(everyDerivation(m.part(0), m2));
    } else if (m.op() instanceof Op.Project) {
      all.addAll(
          everyDerivation(m.part(0), m2).stream()
              .filter(b -> Types.lessPrecise(m.type(), b))
              .toList());
    }
    boolean isCast = m2.op() instanceof Op.Inject || m2.op() instanceof Op.Project;
    if (isCast && m.type() == DYN && has(everyDerivation(m, m2.part(0)), m2.part(0).type())) {
      all.add(m2.type());
    }
    if (m2.term().isBlame()) {
      all.add(m.type());
    }
    return all;
  }

  private static boolean has(List<Type> types, Type wanted) {
    return types.stream().anyMatch(type -> Types.same(type, wanted));
  }

  /** Keeps the term's type. */
  private static Abt disturb(Typed typed, SplittableRandom random) {
    Abt term = typed.term();
    for (int i = 0; i < term.parts().size(); i++) {
      term = term.with(i, disturb(typed.part(i), random));
    }
    Type type = typed.type();
    int choice = random.nextInt(12);
    if (choice == 0) {
      return Abt.of(new Op.Blame(type, Display.NO_LABEL, null));
    } else if (choice > 2) {
      return term;
    } else if (type == DYN) {
      Ground g = RelatedTerms.GROUNDS.get(random.nextInt(3));
      return Abt.of(new Op.Project(g, Display.NO_LABEL), term).inject(g);
    }
    Ground g = Ground.of(type);
    return Types.same(type, g.type())
        ? Abt.of(new Op.Project(g, Display.NO_LABEL), term.inject(g))
        : term;
  }
}
