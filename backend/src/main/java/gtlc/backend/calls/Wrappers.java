package gtlc.backend.calls;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Supply;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Tables;
import gtlc.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Adds the code of function wrappers: check the arguments, call the original, check the result.
 * Protocols that a machine cannot tell apart share one, which can be called counted or not.
 */
public final class Wrappers {
  private final Coder<Closed> code;
  private final Protocol protocol;
  private final Lambda lambda;

  private final Tables tables;

  private Wrappers(Coder<Closed> code, Protocol protocol, Tables tables) {
    this.tables = tables;
    this.code = code;
    this.protocol = protocol;
    this.lambda = new Lambda(Lambda.Role.WRAPPER, protocol, List.of(protocol, Scalar.ANY));
  }

  public static ClosedProgram add(ClosedProgram program) {
    Coder<Closed> code = Closed.coder(program.supply());
    List<Method> methods = new ArrayList<>(program.methods());
    Set<List<Object>> shapes = new HashSet<>();
    for (Protocol wrapped : program.tables().wrapped()) {
      Protocol protocol = new Protocol(wrapped.arity(), true);
      protocol.define(Lists.map(wrapped.parameters(), Rep::erasure), wrapped.result().erasure());
      if (shapes.add(List.of(protocol.arity(), protocol.parameters(), protocol.result()))) {
        Wrappers wrappers = new Wrappers(code, protocol, program.tables());
        methods.add(wrappers.apply(false, program.main().span()));
        methods.add(wrappers.apply(true, program.main().span()));
      }
    }
    return program.with(methods);
  }

  private Method apply(boolean counted, Span span) {
    Supply supply = code.supply();
    Var self = supply.variable("self", protocol);
    List<Var> arguments = supply.variables("argument", protocol.parameters());
    List<Var> depth = counted ? List.of(supply.variable("depth", Scalar.INT)) : List.of();
    int outer = code.open();
    List<Atom> operands = new ArrayList<>(List.of(captured(self, 0)));
    Atom checks = code.let(Routine.CHAIN_ENTERED, captured(self, 1));
    operands.addAll(
        protocol.takesArray()
            ? List.of(code.let(Routine.CAST_ARGUMENTS, checks, arguments.get(0)))
            : checkArguments(checks, arguments));
    operands.addAll(depth);
    Atom onResult = code.let(Routine.CHAIN_PART, checks, Scalar.word(protocol.arity()));
    Closed call =
        counted
            ? new Closed.CountedApply(protocol)
            : new Closed.Plain(new Represented.Apply(protocol));
    Atom result = code.let("result", protocol.result(), new Do<>(call, operands, null));
    Expr<Closed> checked =
        code.branch(
            passesAsItIs(onResult, protocol.result()),
            () -> new Values<>(result),
            () -> counted ? checkUnlessSuspended(onResult, result) : check(onResult, result));
    List<Var> parameters = Lists.concat(Lists.concat(List.of(self), arguments), depth);
    Symbol symbol = supply.symbol("wrapper", protocol.result(), span);
    return new Method(new Definition<>(symbol, parameters, code.close(outer, checked)), lambda);
  }

  /** The representation of an unboxed value is its tag. */
  private Atom passesAsItIs(Atom chain, Rep rep) {
    return rep.isReference()
        ? code.let(Routine.CHAIN_IS_EMPTY, chain)
        : code.let(Routine.CHAIN_ADMITS, chain, Scalar.word(rep.tag()));
  }

  private Atom captured(Var self, int index) {
    Closed field = new Closed.Captured(lambda, index);
    return code.let("t", field.result(), new Do<>(field, List.of(self), null));
  }

  /**
   * Tries every argument before it blames any, as the first to fail may not be the one to blame.
   */
  private List<Atom> checkArguments(Atom checks, List<Var> arguments) {
    List<Atom> passed = new ArrayList<>();
    Atom failed = Scalar.constant(false);
    for (Var argument : arguments) {
      Rep rep = Rep.of(argument);
      Atom part = code.let(Routine.CHAIN_PART, checks, Scalar.word(passed.size()));
      Expr<Closed> attempt =
          code.branch(
              passesAsItIs(part, rep),
              () -> new Values<>(rep.isReference() ? code.boxed(argument) : Scalar.ANY.dummy()),
              () -> code.op(Routine.CHAIN_ATTEMPT, part, code.boxed(argument)));
      Atom outcome = code.let("outcome", Scalar.ANY, attempt);
      Expr<Closed> fails = code.op(Routine.ATTEMPT_FAILED, outcome);
      Block<Closed> yes = Block.of(new Values<>(Scalar.constant(true)));
      failed =
          code.let(
              "failed",
              Scalar.BOOLEAN,
              passed.isEmpty() ? fails : new If<>(failed, yes, Block.of(fails)));
      passed.add(rep.isReference() ? outcome : argument);
    }
    Expr<Closed> replay =
        code.branch(
            failed,
            () -> code.op(Routine.REPLAY_ARGUMENTS, checks, code.arrayOf(arguments)),
            () -> new Values<>(Scalar.ANY.dummy()));
    Atom replayed = code.let("t", Scalar.ANY, replay);
    // A replay comes back only if all that was wrong was a cell to tighten.
    for (int i = 0; tables.tightens() && i < passed.size(); i++) {
      Atom attempted = passed.get(i);
      if (Rep.of(attempted).isReference()) {
        Expr<Closed> anew = code.op(Routine.ARRAY_GET, replayed, Scalar.word(i));
        passed.set(
            i,
            code.let(
                "argument",
                Scalar.ANY,
                code.branch(failed, () -> anew, () -> new Values<>(attempted))));
      }
    }
    return code.convert(passed, protocol.parameters());
  }

  private Expr<Closed> check(Atom chain, Atom result) {
    Expr<Closed> checked = code.op(Routine.CHAIN_APPLY, chain, code.boxed(result));
    return code.convert(checked, Scalar.ANY, protocol.result());
  }

  /**
   * A cast that cannot merge with those that wait on a suspended call has to see that call through.
   */
  private Expr<Closed> checkUnlessSuspended(Atom chain, Atom result) {
    return code.branch(
        code.let(Routine.IS_SUSPENDED),
        () -> {
          if (!tables.mergesCasts()) {
            return check(chain, code.let(Routine.RESUME));
          }
          code.let(Routine.DEFER, chain);
          return new Values<>(protocol.result().dummy());
        },
        () -> check(chain, result));
  }
}
