package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.WaitingCasts;
import gtlc.backend.ir.tree.Walker;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables and results of type ★ that a number reaches before anything needs its box.
 */
final class BoxingPlan extends Walker<Represented> {
  private static final int MAX_PARAMETERS = 12;

  /** A variable or one result of a function. */
  static final class Place {
    private final Set<Scalar> arriving = EnumSet.noneOf(Scalar.class);
    private final List<Place> successors = new ArrayList<>(0);

    /** Results that must travel alike, or a tail call between their functions would be lost. */
    private final List<Place> tied = new ArrayList<>(0);

    private boolean isRefused;

    /** Whether it is on a way out of a loop or a call, where one box stands for many. */
    private boolean isExit;

    private boolean isNeededWhole;
    private int function;

    /** The kind of its second part, if it travels in two. */
    @Nullable Scalar number() {
      return isOpen() && arriving.size() == 1 ? arriving.iterator().next() : null;
    }

    /** Whether its box is made where it is bound. It is then handed on as that box. */
    boolean isNeededWhole() {
      return isNeededWhole;
    }

    private boolean isOpen() {
      return !isRefused && (isExit || !isNeededWhole);
    }

    private void refuse() {
      if (!isRefused) {
        isRefused = true;
        tied.forEach(Place::refuse);
      }
    }

    private void tie(Place other) {
      tied.add(other);
      other.tied.add(this);
      if (isRefused || other.isRefused) {
        refuse();
        other.refuse();
      }
    }

    private void arrive(Scalar number) {
      if (isOpen() && arriving.add(number) && !isNeededWhole) {
        successors.forEach(next -> next.arrive(number));
        tied.forEach(next -> next.arrive(number));
      }
    }
  }

  private record Boxing(Scalar number, Place place) {}

  private final Place refused = new Place();
  private final SideTable<Place> variables = new SideTable<>();
  private final SideTable<List<Place>> results = new SideTable<>();
  private final SideTable<List<Var>> parameters = new SideTable<>();
  private final List<Boxing> boxings = new ArrayList<>();
  private int functions;
  private int current;

  /** What the current expression gives its values to, and whether its function then returns. */
  private List<Place> wanted = List.of();

  private boolean isTail;

  BoxingPlan(Definition<Represented> main) {
    refused.refuse();
    declare(main);
    results(main.symbol()).forEach(Place::refuse);
    function(main);
    boxings.forEach(boxing -> boxing.place().arrive(boxing.number()));
  }

  Place of(Atom atom) {
    return atom instanceof Var variable ? variables.getOrDefault(variable, refused) : refused;
  }

  List<Place> results(Symbol function) {
    return results.require(function);
  }

  List<Place> parameters(Symbol function) {
    return Lists.map(parameters.require(function), this::of);
  }

  /** The kind of number that an operation boxes, if it does. */
  static @Nullable Scalar boxed(Represented operator) {
    return operator instanceof Represented.Convert convert && convert.to() == Scalar.ANY
        ? number(convert.from())
        : null;
  }

  /** The kind of number that an operation takes out of its box, if it does. */
  static @Nullable Scalar unboxed(Represented operator) {
    return operator instanceof Represented.Convert convert && convert.from() == Scalar.ANY
        ? number(convert.to())
        : null;
  }

  /** The kind of number that an operation checks for, if it does no more. */
  static @Nullable Scalar checked(Represented operator) {
    return operator instanceof Represented.Check check
            && check.ways().size() == 1
            && check.ways().get(0).size() == 1
            && check.ways().get(0).get(0).path().isEmpty()
        ? number(check.ways().get(0).get(0).test().known())
        : null;
  }

  private static @Nullable Scalar number(@Nullable Rep rep) {
    return rep == Scalar.LONG || rep == Scalar.DOUBLE ? (Scalar) rep : null;
  }

  private Place create(Sort sort) {
    return sort == Scalar.ANY ? new Place() : refused;
  }

  private Place create(Var variable) {
    Place place = create(variable.sort());
    variables.put(variable, place);
    return place;
  }

  private void declare(Definition<Represented> function) {
    parameters.put(function.symbol(), function.parameters());
    results.put(function.symbol(), Lists.map(function.symbol().results(), this::create));
    for (Var parameter : function.parameters()) {
      Place place = create(parameter);

      place.function = current;
      place.isRefused |= function.parameters().size() > MAX_PARAMETERS;
    }
  }

  @Override
  public void visit(Define<Represented> define) {
    define.group().forEach(this::declare);
    super.visit(define);
  }

  @Override
  public void function(Definition<Represented> function) {
    int outer = current;
    current = ++functions;
    parameters(function.symbol()).forEach(place -> place.function = current);
    giving(results(function.symbol()), true, () -> block(function.body()));
    current = outer;
  }

  private void giving(List<Place> places, boolean returns, Runnable walk) {
    List<Place> outer = wanted;
    boolean wasTail = isTail;
    wanted = places;
    isTail = returns;
    walk.run();
    wanted = outer;
    isTail = wasTail;
  }

  /** A call under casts must stay a tail call, so the casts that wait for it see a whole value. */
  @Override
  public void block(Block<Represented> block) {
    List<Step<Represented>> steps = block.steps();
    int call = isTail ? WaitingCasts.tailStep(block, Represented::isCast) : steps.size();
    if (call == steps.size() || !mayCall(WaitingCasts.at(block, call))) {
      super.block(block);
      return;
    }
    wanted.forEach(Place::refuse);
    steps.subList(0, call).forEach(step -> step.accept(this));
    giving(List.of(refused), true, () -> expr(WaitingCasts.at(block, call)));
  }

  private static boolean mayCall(Expr<Represented> expr) {
    return !(expr instanceof Do<Represented> done) || done.operator() instanceof Represented.Apply;
  }

  @Override
  public void visit(Let<Represented> let) {
    List<Place> places = Lists.map(let.variables(), this::create);
    for (Place place : places) {
      place.function = current;
      place.isExit = !(let.value() instanceof Do<Represented>);
    }
    giving(places, false, () -> expr(let.value()));
  }

  @Override
  public void expr(Expr<Represented> expr) {
    if (expr instanceof Do<Represented> operation) {
      operation(operation);
    } else if (expr instanceof Values<Represented>) {
      pass(expr.operands(), wanted);
    } else if (expr instanceof Jump<Represented> jump) {
      pass(jump.operands(), parameters(jump.target()));
    } else if (expr instanceof Loop<Represented> loop) {
      declare(loop.entry());
      pass(loop.operands(), parameters(loop.entry().symbol()));
    } else if (expr instanceof Call<Represented> call) {
      pass(call.operands(), parameters(call.function()));
      receive(results(call.function()));
    } else if (expr instanceof Closure<Represented> closure) {
      for (Symbol function : closure.functions()) {
        parameters(function).forEach(Place::refuse);
        results(function).forEach(Place::refuse);
      }
    }
    expr.blocks().forEach(this::block);
  }

  private void receive(List<Place> given) {
    for (int i = 0; i < given.size(); i++) {
      if (isTail) {
        given.get(i).tie(wanted.get(i));
      } else {
        given.get(i).successors.add(wanted.get(i));
      }
    }
  }

  private void operation(Do<Represented> operation) {
    Represented operator = operation.operator();
    Scalar number = boxed(operator);
    if (number != null) {
      boxings.add(new Boxing(number, wanted.get(0)));
    } else if (checked(operator) != null) {
      pass(operation.operands(), wanted);
    } else if (unboxed(operator) != null) {
      read(operation.operand(0));
    } else {
      operation.operands().forEach(operand -> of(operand).isNeededWhole = true);
    }
    if (isTail && mayCall(operation)) {
      wanted.forEach(Place::refuse);
    }
  }

  private void pass(List<Atom> values, List<Place> places) {
    for (int i = 0; i < values.size(); i++) {
      read(values.get(i)).successors.add(places.get(i));
    }
  }

  /** Another function captures the box. */
  private Place read(Atom atom) {
    Place place = of(atom);
    place.isNeededWhole |= place.function != current;
    return place;
  }
}
