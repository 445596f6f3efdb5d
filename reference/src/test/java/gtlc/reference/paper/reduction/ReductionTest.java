package gtlc.reference.paper.reduction;

import static gtlc.frontend.type.Type.Dyn.DYN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.reference.paper.logic.Truth;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.CoreTypes;
import gtlc.reference.paper.syntax.Display;
import gtlc.reference.paper.syntax.Op;
import gtlc.reference.paper.syntax.Subst;
import gtlc.reference.paper.typing.Terms;
import gtlc.reference.paper.typing.Typed;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The engine against the paper's figure, which is written out here as a relation. */
class ReductionTest {
  private static final Abt BLAME = Display.placeholder("blame");

  /** The type of blame, which agrees with every type. No core term has it otherwise. */
  private static final Type ANY = Type.ref(DYN);

  @Provide
  Arbitrary<Abt> terms() {
    return Terms.related().map(pair -> pair.less().size() % 2 == 0 ? pair.less() : pair.more());
  }

  @Property(seed = Terms.SEED, tries = 1000)
  void determinismAndProgress(@ForAll("terms") Abt term) {
    Terms.coverFates("fate", term);
    State state = State.of(term);
    for (int steps = 0; steps < 30 && state.isReducible(); steps++, state = state.step()) {
      String rule = Reduction.contract(state.focus(), redex -> null).rule();
      Terms.cover("rule", rule, "β", "collapse", "collide", "ξ-blame");
      Terms.cover("ξ", state.frames() != null, true, false);
      assertEquals(List.of(unlabelled(state.step().term())), reducts(unlabelled(state.term())));
    }
    if (!state.isReducible()) {
      Abt end = unlabelled(state.term());
      assertTrue(isValue(end) || end.equals(BLAME));
      assertEquals(List.of(), reducts(end));
    }
  }

  @Property(seed = Terms.SEED, tries = 1000)
  void preservation(@ForAll("terms") Abt term) {
    Terms.coverFates("fate", term);
    Type type = Typed.of(term).type();
    State state = State.of(term);
    for (int steps = 0; steps < 30 && state.isReducible(); steps++) {
      state = state.step();
      expect(type, typeOf(state.term(), List.of()));
    }
  }

  @Property(seed = Terms.SEED, tries = 1000)
  void aTermThatIsSaidToDivergeKeepsReducing(@ForAll("terms") Abt term) {
    Terms.coverFates("fate", term);
    State state = State.of(term);
    for (int steps = 0; steps < 3000 && state.isReducible(); steps++) {
      state = state.step();
    }
    Truth diverges = Terms.run(term).diverges();
    assertTrue(diverges == Truth.UNKNOWN || diverges == Truth.of(state.isReducible()));
  }

  /** Every N with M ⟶ N: each rule is tried, whether or not another applies. */
  private static List<Abt> reducts(Abt m) {
    List<Abt> all = new ArrayList<>();
    boolean isApp = m.op() instanceof Op.App;
    if (isApp && m.part(0).op() instanceof Op.Lam && isValue(m.part(1))) {
      all.add(Subst.instantiate(m.part(0).part(0), List.of(m.part(1))));
    }
    if (m.op() instanceof Op.Project h
        && m.part(0).op() instanceof Op.Inject g
        && isValue(m.part(0).part(0))) {
      all.add(g.ground().equals(h.ground()) ? m.part(0).part(0) : BLAME);
    }
    int frames = m.op() instanceof Op.Lam ? 0 : isApp && !isValue(m.part(0)) ? 1 : m.parts().size();
    for (int hole = 0; hole < frames; hole++) {
      for (Abt n : reducts(m.part(hole))) {
        all.add(m.with(hole, n));
      }
      if (m.part(hole).equals(BLAME)) {
        all.add(BLAME);
      }
    }
    return all;
  }

  private static boolean isValue(Abt m) {
    return m.op() instanceof Op.Inject
        ? isValue(m.part(0))
        : m.op() instanceof Op.Lam || m.op() instanceof Op.Lit;
  }

  private static Abt unlabelled(Abt m) {
    return m.isBlame()
        ? BLAME
        : new Abt(m.op(), m.parts().stream().map(ReductionTest::unlabelled).toList());
  }

  private static Type typeOf(Abt m, List<Type> context) {
    if (m.op() instanceof Op.Var x) {
      return context.get(x.index());
    } else if (m.op() instanceof Op.Lit c) {
      return c.value().type();
    } else if (m.op() instanceof Op.Lam lambda) {
      List<Type> inner = new ArrayList<>(context);
      inner.add(0, lambda.parameters().get(0).type());
      return CoreTypes.arrow(inner.get(0), typeOf(m.part(0), inner));
    } else if (m.op() instanceof Op.Inject g) {
      expect(g.ground().type(), typeOf(m.part(0), context));
      return DYN;
    } else if (m.op() instanceof Op.Project h) {
      expect(DYN, typeOf(m.part(0), context));
      return h.ground().type();
    } else if (m.isBlame()) {
      return ANY;
    }
    Type callee = typeOf(m.part(0), context);
    expect(CoreTypes.arrow(typeOf(m.part(1), context), ANY), callee);
    return callee instanceof Type.Function function ? function.result() : ANY;
  }

  private static void expect(Type a, Type b) {
    if (a instanceof Type.Function f && b instanceof Type.Function g) {
      expect(f.parameters().get(0), g.parameters().get(0));
      expect(f.result(), g.result());
    } else {
      assertTrue(a.equals(ANY) || b.equals(ANY) || Types.same(a, b));
    }
  }
}
