package gtlc.reference.paper.reduction;

import gtlc.castinsert.term.Ground;
import gtlc.castinsert.term.Strategy;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.reference.Delta;
import gtlc.reference.paper.syntax.Abt;
import gtlc.reference.paper.syntax.Display;
import gtlc.reference.paper.syntax.Location;
import gtlc.reference.paper.syntax.Op;
import gtlc.reference.paper.syntax.Subst;
import gtlc.runtime.io.Console;
import gtlc.runtime.outcome.Fault;
import gtlc.runtime.outcome.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The reduction rules for what gtlc adds to the core. They act on a store and on the console. */
final class Additions {
  static final Abt UNIT = Abt.literal(new Literal.OfUnit());

  private final Delta delta;
  private final Results results;
  private final Strategy strategy;
  private final Tightenings tightenings;
  private long allocations;

  Additions(Strategy strategy, Console console, Results results) {
    this.strategy = strategy;
    this.tightenings = new Tightenings(strategy);
    this.delta = new Delta(console);
    this.results = results;
  }

  /** The subterms in the redex's frames are all values. */
  Step contract(Abt redex) {
    return ((Op.Addition) redex.op()).acceptAddition(new Rules(redex));
  }

  private final class Rules implements Op.Addition.Visitor<Step> {
    private final Abt redex;
    private final List<Abt> parts;

    Rules(Abt redex) {
      this.redex = redex;
      this.parts = redex.parts();
    }

    // let x = V in N ⟶ N [ V ]
    @Override
    public Step visit(Op.Let let) {
      return new Step("let", Subst.instantiate(parts.get(1), parts.subList(0, 1)));
    }

    @Override
    public Step visit(Op.Do effect) {
      return new Step("do", parts.get(1));
    }

    @Override
    public Step visit(Op.Print print) {
      results.print(parts.get(0), print.type());
      return new Step("print", parts.get(1));
    }

    @Override
    public Step visit(Op.If choice) {
      return ((Literal.OfBool) constant(parts.get(0))).value()
          ? new Step("if-true", parts.get(1))
          : new Step("if-false", parts.get(2));
    }

    @Override
    public Step visit(Op.Switch choice) {
      int arm = 0;
      while (arm < choice.keys().size() && !choice.keys().get(arm).contains(number(parts.get(0)))) {
        arm++;
      }
      return new Step("switch", parts.get(1 + arm));
    }

    @Override
    public Step visit(Op.Letrec letrec) {
      return letrec(letrec.binders(), parts);
    }

    @Override
    public Step visit(Op.Define define) {
      return new Step("define", parts.get(1), List.of(define(define.location(), parts.get(0))));
    }

    @Override
    public Step visit(Op.Read read) {
      return orError(read.span(), () -> new Step("lookup", location(parts.get(0)).read(0)));
    }

    @Override
    public Step visit(Op.Repeat loop) {
      return repeat(redex);
    }

    @Override
    public Step visit(Op.Call call) {
      if (call.primitive().isTypeTest()) {
        Ground ground = ((Op.Inject) parts.get(0).op()).ground();
        return new Step("δ", Abt.literal(Delta.test(call.primitive(), ground)));
      }
      List<Literal> arguments = parts.stream().map(Additions::constant).toList();
      return orError(
          call.span(), () -> new Step("δ", Abt.literal(delta.apply(call.primitive(), arguments))));
    }

    @Override
    public Step visit(Op.Field field) {
      return new Step("field", parts.get(0).part(field.index()));
    }

    @Override
    public Step visit(Op.ProjectField field) {
      return projectField(field, parts.get(0));
    }

    @Override
    public Step visit(Op.Store store) {
      return orError(store.span(), () -> store(store, redex));
    }

    @Override
    public Step visit(Op.Tighten tighten) {
      return tightenings.tighten(tighten, parts.get(0));
    }

    @Override
    public Step visit(Op.Settle settle) {
      return tightenings.settle(parts.get(0));
    }
  }

  private static Step orError(Span span, Supplier<Step> rule) {
    try {
      return rule.get();
    } catch (Fault fault) {
      return new Step("error", Abt.of(new Op.Fail(span, fault.getMessage())));
    }
  }

  // repeat i from m below n with a = V in N ⟶ repeat i from m + 1 below n with a = N [ m, V ] in N
  private static Step repeat(Abt loop) {
    long index = number(loop.part(0));
    if (index >= number(loop.part(1))) {
      return new Step("repeat-end", loop.part(2));
    }
    Abt turn = Subst.instantiate(loop.part(3), List.of(loop.part(0), loop.part(2)));
    return new Step("repeat", loop.with(0, integer(index + 1)).with(2, turn));
  }

  /** Gives each variable a location, and at once fills the leading ones that need no step. */
  private static Step letrec(List<Op.Binder> binders, List<Abt> parts) {
    List<Abt> addresses = new ArrayList<>();
    for (Op.Binder binder : binders) {
      addresses.add(address(new Location(binder.variable(), 1, null)));
    }
    List<Abt> closed = parts.stream().map(part -> Subst.instantiate(part, addresses)).toList();
    List<Step.Write> writes = new ArrayList<>();
    for (int i = 0; i < binders.size() && closed.get(i).isValue(); i++) {
      writes.add(define(location(addresses.get(i)), closed.get(i)));
    }
    Abt rest = closed.get(binders.size());
    for (int i = binders.size() - 1; i >= writes.size(); i--) {
      rest = Abt.of(new Op.Define(location(addresses.get(i))), closed.get(i), rest);
    }
    return new Step("letrec", rest, writes);
  }

  private static Step.Write define(Location location, Abt value) {
    location.write(0, value);
    return new Step.Write(location.name().name(), value);
  }

  // tuple(V₀, …, Vₘ) ⟨ G !⟩ ⟨ [n] ?⟩ ⟶ Vₙ where n ≤ m, and any other value ⟶ blame
  private static Step projectField(Op.ProjectField field, Abt injected) {
    Abt value = injected.part(0);
    if (value.op() instanceof Op.Tuple && field.index() < value.parts().size()) {
      return new Step("collapse-field", value.part(field.index()));
    }
    String expected = Outcome.Mismatch.tupleWiderThan(field.index());
    String actual = Types.show(((Op.Inject) injected.op()).ground().type());
    Outcome.Mismatch mismatch =
        new Outcome.Mismatch(
            expected, actual, Results.brief(value), Types.show(Type.Dyn.DYN), expected);
    return new Step("collide-field", Abt.of(new Op.Blame(null, field.label(), mismatch)));
  }

  private Step store(Op.Store op, Abt redex) {
    String rule = op.operation().spelling(op.type().kind());
    Abt first = redex.part(0);
    if (strategy.tightens(op.type().kind())
        && !op.operation().allocates()
        && tightenings.casts(op, location(first))) {
      return tightenings.access(op, redex);
    }
    Abt last = redex.part(redex.parts().size() - 1);
    boolean guarded = first.op() instanceof Op.Guard;
    return switch (op.operation()) {
      case BOX -> allocate(rule, op.type(), 1, last);
      case VECTOR -> allocate(rule, op.type(), number(first), last);
      case UNBOX -> guarded ? guardRead(redex) : new Step(rule, location(first).read(0));
      case VECTOR_REF ->
          guarded ? guardRead(redex) : new Step(rule, location(first).read(number(last)));
      case BOX_SET ->
          guarded
              ? guardWrite(redex)
              : new Step(rule, UNIT, List.of(define(location(first), last)));
      case VECTOR_SET ->
          guarded ? guardWrite(redex) : update(rule, location(first), number(redex.part(1)), last);
      case VECTOR_LENGTH ->
          guarded
              ? new Step("guard-length", redex.with(0, first.part(0)))
              : new Step(rule, integer(location(first).length()));
    };
  }

  // #unbox(guard(V, read, write)) ⟶ read · #unbox(V)
  private static Step guardRead(Abt redex) {
    Abt guard = redex.part(0);
    return new Step("guard-read", guard.part(1).apply(redex.with(0, guard.part(0))));
  }

  // #box-set!(guard(V, read, write), W) ⟶ #box-set!(V, write · W)
  private static Step guardWrite(Abt redex) {
    Abt guard = redex.part(0);
    int last = redex.parts().size() - 1;
    Abt written = guard.part(2).apply(redex.part(last));
    return new Step("guard-write", redex.with(0, guard.part(0)).with(last, written));
  }

  private static Step update(String rule, Location vector, long index, Abt content) {
    vector.write(index, content);
    String place = vector.name().name() + "[" + index + "]";
    return new Step(rule, UNIT, List.of(new Step.Write(place, content)));
  }

  private Step allocate(String rule, Type.Store type, long length, Abt content) {
    String name = rule + ++allocations;
    Location location = new Location(new Variable(name, type, Display.NOWHERE), length, content);
    String place = type.kind().isBox() ? name : name + "[…]";
    return new Step(rule, address(location), List.of(new Step.Write(place, content)));
  }

  private static Abt address(Location location) {
    return Abt.of(new Op.Address(location));
  }

  static Location location(Abt value) {
    return ((Op.Address) value.op()).location();
  }

  private static Literal constant(Abt value) {
    return ((Op.Lit) value.op()).value();
  }

  private static long number(Abt value) {
    return ((Literal.OfInt) constant(value)).value();
  }

  static Abt integer(long value) {
    return Abt.literal(new Literal.OfInt(value));
  }
}
