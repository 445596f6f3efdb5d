package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Coder;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.tree.Renamer;
import gtlc.backend.ir.tree.Rewriter;
import gtlc.frontend.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compiles objects that are closures as objects.
 *
 * <p>Note [Messages]. Such an object is a function from a number to a method, and {@code ((obj 2)
 * x)} makes a closure only to call it. If every object that can get there answers 2 by just picking
 * a method, each gets a further entry point that does both: its code, specialised for that
 * constant. The send is then one virtual call, and the simplifier removes the method's closure.
 */
public final class Messages extends Rewriter<Represented> {
  private final Coder<Represented> code;
  private final Sends sends;
  private final SideTable<List<Closure.Entry>> entries = new SideTable<>();

  private Messages(Coder<Represented> code, Sends sends) {
    super(code);
    this.code = code;
    this.sends = sends;
  }

  public static RepresentedProgram fuse(RepresentedProgram program, Level level) {
    Sends sends = level == Level.O0 ? null : new Sends(program.main());
    if (sends == null || sends.sends.isEmpty()) {
      return program;
    }
    Messages pass = new Messages(Coder.of(program.supply()), sends);
    return Simplifier.simplify(program.with(pass.function(program.main())), level);
  }

  @Override
  public void visit(Define<Represented> define) {
    for (Definition<Represented> object : define.group()) {
      Symbol symbol = object.symbol();
      entries.put(
          symbol,
          Lists.map(
              sends.answeredBy(symbol),
              known ->
                  new Closure.Entry(
                      code.supply()
                          .derive(symbol, "$" + known.key(), List.of(known.message().result())),
                      known.message())));
    }
    List<Definition<Represented>> group = new ArrayList<>();
    for (Definition<Represented> original : define.group()) {
      Definition<Represented> object = function(original);
      group.add(object);
      Iterator<Closure.Entry> entry = entries.require(object.symbol()).iterator();
      for (Sends.Known known : sends.answeredBy(object.symbol())) {
        group.add(specialized(object, known, entry.next().function()));
      }
    }
    code.add(new Define<>(group));
  }

  private Definition<Represented> specialized(
      Definition<Represented> object, Sends.Known known, Symbol symbol) {
    Protocol message = known.message();
    Answer answer = Objects.requireNonNull(Answer.of(object, message.receiver(), known.key()));
    List<Var> arguments = code.supply().variables("argument", message.parameters());
    int outer = code.open();
    code.add(new Let<>(object.parameters().get(0), new Values<>(Scalar.constant(known.key()))));
    answer.steps().forEach(code::add);
    Closure<Represented> method = answer.method();
    Expr<Represented> result;
    if (method == null) {
      Atom older = Objects.requireNonNull(answer.delegate());
      result =
          code.op(
              new Represented.Apply(message),
              Lists.concat(List.of(older), arguments),
              symbol.span());
    } else {
      List<Atom> passed = code.convert(arguments, known.method().parameters());
      Expr<Represented> call = new Call<>(method.function(), passed, method.span());
      result = code.convert(call, known.method().result(), message.result());
    }
    Definition<Represented> entry = new Definition<>(symbol, arguments, code.close(outer, result));
    return Renamer.copyAs(symbol, entry, code.supply());
  }

  @Override
  public Expr<Represented> expr(Expr<Represented> expr) {
    Sends.Send send = sends.sends.get(expr);
    if (send != null) {
      Protocol message = send.message();
      List<Atom> operands = Lists.concat(List.of(object(send)), send.arguments());
      Do<Represented> call = (Do<Represented>) expr;
      Expr<Represented> sent = code.op(new Represented.Apply(message), operands, call.span());
      return code.convert(sent, message.result(), call.operator().result());
    } else if (expr instanceof Closure<Represented> closure) {
      return closure.withMessages(entries.require(closure.function()));
    } else if (!sends.inert.contains(expr)) {
      return withNewBlocks(expr);
    }
    // The method itself is now looked up only if something else uses it.
    if (expr instanceof Call<Represented> call) {
      Protocol protocol = sends.protocolOf(call.function());
      return lookup(protocol, closureOf(call), call.operands().get(0), call.span());
    }
    Do<Represented> done = (Do<Represented>) expr;
    return done.operator() instanceof Represented.Apply apply
        ? lookup(apply.protocol(), done.operand(0), done.operand(1), done.span())
        : new Values<>(done.operands());
  }

  private Expr<Represented> lookup(Protocol protocol, Atom object, Atom key, @Nullable Span span) {
    return code.op(new Represented.Apply(protocol, true), List.of(object, key), span);
  }

  private Atom object(Sends.Send send) {
    return send.lookup() instanceof Call<Represented> call
        ? closureOf(call)
        : send.lookup().operands().get(0);
  }

  private Atom closureOf(Call<Represented> call) {
    Protocol protocol = sends.protocolOf(call.function());
    return code.let(
        "self", protocol, expr(new Closure<>(call.function(), protocol, List.of(), call.span())));
  }
}
