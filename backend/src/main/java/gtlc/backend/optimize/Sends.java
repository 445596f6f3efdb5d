package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Effect;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.WaitingCasts;
import gtlc.backend.ir.tree.Walker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the places that ask an object for a method by a constant, and then call that method. */
final class Sends extends Walker<Represented> {
  /** So many steps may lie between the two calls. */
  private static final int MAX_DISTANCE = 24;

  private static final int MAX_MESSAGES = 32;

  /** An entry point copies its method, so each level of objects within multiplies the code. */
  private static final int MAX_NESTING = 3;

  /** One constant, with the arguments as they are before any conversion. */
  private record Message(Protocol object, long key, Protocol method, List<Rep> arguments) {}

  /** A call of a method. The lookup is an application of the object, or a call of its function. */
  record Send(Protocol message, Expr<Represented> lookup, List<Atom> arguments) {}

  /** A message that every object of a protocol answers. */
  record Known(Protocol message, long key, Protocol method) {}

  private record Site(
      Expr<Represented> call,
      Expr<Represented> lookup,
      List<Expr<Represented>> checks,
      List<Atom> arguments) {}

  private final SideTable<Definition<Represented>> definitions = new SideTable<>();
  private final SideTable<Protocol> protocols = new SideTable<>();
  private final SideTable<Expr<Represented>> values = new SideTable<>();
  private final Map<Protocol, Set<Symbol>> objects = new HashMap<>();
  private final Set<Symbol> tooDeep = new HashSet<>();
  private final List<Site> sites = new ArrayList<>();

  /** How many levels of possible objects the current function has been seen to hold. */
  private int levelsWithin;

  private final Map<Protocol, List<Known>> known = new HashMap<>();
  final IdentityHashMap<Expr<Represented>, Send> sends = new IdentityHashMap<>();

  /** The lookups and the checks of those sends, which can neither fail nor have an effect. */
  final Set<Expr<Represented>> inert = Collections.newSetFromMap(new IdentityHashMap<>());

  Sends(Definition<Represented> main) {
    function(main);
    Map<Message, Optional<Protocol>> decided = new HashMap<>();
    for (Site site : sites) {
      Message message = message(site);
      Optional<Protocol> sent =
          message == null ? Optional.empty() : decided.computeIfAbsent(message, this::decide);
      if (sent.isPresent()) {
        sends.put(site.call(), new Send(sent.get(), site.lookup(), site.arguments()));
        inert.add(site.lookup());
        inert.addAll(site.checks());
      }
    }
  }

  Protocol protocolOf(Symbol object) {
    return protocols.require(object);
  }

  /** The messages that the closures of this function must answer. */
  List<Known> answeredBy(Symbol function) {
    Protocol protocol = protocols.get(function);
    return protocol == null ? List.of() : known.getOrDefault(protocol, List.of());
  }

  @Override
  public void function(Definition<Represented> function) {
    definitions.put(function.symbol(), function);
    boolean maySelect =
        function.parameters().size() == 1
            && function.parameters().get(0).sort() == Scalar.LONG
            && Rep.resultOf(function.symbol()).isReference();
    int levelsBeside = levelsWithin;
    levelsWithin = 0;
    super.function(function);
    if (levelsWithin > MAX_NESTING) {
      tooDeep.add(function.symbol());
    }
    levelsWithin = Math.max(levelsBeside, levelsWithin + (maySelect ? 1 : 0));
  }

  @Override
  public void visit(Let<Represented> let) {
    values.put(let.variable(), let.value());
    super.visit(let);
  }

  @Override
  public void expr(Expr<Represented> expr) {
    if (expr instanceof Closure<Represented> closure
        && closure.sort() instanceof Protocol protocol) {
      protocols.put(closure.function(), protocol);
      objects.computeIfAbsent(protocol, first -> new LinkedHashSet<>()).add(closure.function());
    }
    super.expr(expr);
  }

  @Override
  public void block(Block<Represented> block) {
    super.block(block);
    List<Step<Represented>> steps = block.steps();
    for (int i = 0; i <= steps.size(); i++) {
      if ((i == steps.size() || steps.get(i) instanceof Let<Represented>)
          && WaitingCasts.at(block, i) instanceof Do<Represented> call
          && call.operator() instanceof Represented.Apply) {
        findLookup(call, steps.subList(Math.max(0, i - MAX_DISTANCE), i));
      }
    }
  }

  /** The object lives on until the call, so the heap must not grow in between. */
  private void findLookup(Do<Represented> call, List<Step<Represented>> before) {
    Atom method = call.operand(0);
    List<Expr<Represented>> checks = new ArrayList<>();
    for (int i = before.size() - 1; i >= 0; i--) {
      if (!(before.get(i) instanceof Let<Represented> let)) {
        continue;
      }
      Expr<Represented> value = let.value();
      if (!let.variables().contains(method)) {
        if (!isBounded(value)) {
          return;
        }
      } else if (value instanceof Do<Represented> cast && cast.operator().isCast()) {
        method = cast.operand(0);
        if (cast.operator() instanceof Represented.Check) {
          checks.add(cast);
        }
      } else {
        List<Atom> arguments = call.operands().subList(1, call.operands().size());
        sites.add(new Site(call, value, checks, Lists.map(arguments, this::unconverted)));
        return;
      }
    }
  }

  private static boolean isBounded(Expr<Represented> expr) {
    List<Expr<Represented>> parts = Straight.parts(Block.of(expr), MAX_DISTANCE);
    return !parts.isEmpty()
        && parts.stream()
            .noneMatch(
                part ->
                    part instanceof Call<Represented>
                        || (part instanceof Do<Represented> done
                            && done.operator().effect() == Effect.UNBOUNDED));
  }

  private Atom unconverted(Atom atom) {
    return atom instanceof Var variable
            && values.get(variable) instanceof Do<Represented> made
            && made.operator() instanceof Represented.Convert convert
            && convert.from() != Scalar.ANY
        ? made.operand(0)
        : atom;
  }

  private @Nullable Message message(Site site) {
    Expr<Represented> lookup = site.lookup();
    Protocol object =
        lookup instanceof Call<Represented> call ? protocols.get(call.function()) : null;
    if (lookup instanceof Do<Represented> done
        && done.operator() instanceof Represented.Apply apply) {
      object = apply.protocol();
    }
    Protocol method = (Protocol) site.call().operands().get(0).sort();
    if (object == null
        || object.arity() != 1
        || object.isWrapped()
        || method.takesArray()
        || !(lookup.operands().get(lookup.operands().size() - 1) instanceof Constant constant)
        || !(constant.value() instanceof Long key)
        || !site.checks().stream().allMatch(check -> onlyAsksFor(method, check))) {
      return null;
    }
    return new Message(object, key, method, Rep.of(site.arguments()));
  }

  private static boolean onlyAsksFor(Protocol method, Expr<Represented> expr) {
    return expr instanceof Do<Represented> done
        && done.operator() instanceof Represented.Check check
        && Facts.isEnough(method, check);
  }

  /** The result is held as all the methods have it, before their family makes them alike. */
  private Optional<Protocol> decide(Message message) {
    List<Known> earlier = known.computeIfAbsent(message.object(), first -> new ArrayList<>());
    List<Rep> results = new ArrayList<>();
    for (Symbol object : objects.getOrDefault(message.object(), Set.of())) {
      Answer answer = Answer.of(definitions.require(object), message.object(), message.key());
      Closure<Represented> method = answer == null ? null : answer.method();
      if (answer == null
          || tooDeep.contains(object)
          || (method != null && !method.sort().equals(message.method()))) {
        return Optional.empty();
      } else if (method != null) {
        results.add(
            definitions.require(method.function()).body().result() instanceof Do<Represented> last
                    && last.operator() instanceof Represented.Convert convert
                    && convert.to() == Scalar.ANY
                ? convert.from()
                : message.method().result());
      }
    }
    if (results.isEmpty() || earlier.size() == MAX_MESSAGES) {
      return Optional.empty();
    }
    Protocol sent =
        message.object().message(earlier.size(), message.arguments(), Rep.join(results));
    earlier.add(new Known(sent, message.key(), message.method()));
    return Optional.of(sent);
  }
}
