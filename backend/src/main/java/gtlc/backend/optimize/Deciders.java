package gtlc.backend.optimize;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.tree.Walker;
import gtlc.frontend.tree.Primitive;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the parameters that a function branches on, and the constants that calls give them. */
final class Deciders extends Walker<Represented> {
  /** In steps. A larger function gains little by losing one test. */
  private static final int MAX_SIZE = 300;

  private static final int MAX_COPIES = 12;

  /** The constant arguments of a call, by position. */
  record Request(Symbol function, Map<Integer, Constant> constants) {}

  /** A function that may be copied, and the positions of the parameters that decide. */
  private record Candidate(Set<Integer> positions, int size) {}

  private final SideTable<Boolean> tested = new SideTable<>();
  private final SideTable<Candidate> candidates = new SideTable<>();
  private final List<Call<Represented>> calls = new ArrayList<>();
  private final Set<Request> granted = new LinkedHashSet<>();
  private final SideTable<List<Request>> requests = new SideTable<>();
  private int steps;
  private int candidateCount;

  /** Above 0 in the code that can run more than once. */
  private int repetition;

  Deciders(Definition<Represented> main) {
    block(main.body());
    int budget = MAX_SIZE * MAX_COPIES + steps / 2;
    for (Call<Represented> call : calls) {
      Request request = request(call);
      if (request != null && budget > 0) {
        List<Request> own = requests.computeIfAbsent(call.function(), ArrayList::new);
        if (own.size() < MAX_COPIES && granted.add(request)) {
          own.add(request);
          budget -= candidates.require(call.function()).size();
        }
      }
    }
  }

  /** The copies that are worth making. */
  Set<Request> granted() {
    return granted;
  }

  List<Request> grantedFor(Symbol function) {
    return requests.getOrDefault(function, List.of());
  }

  @Nullable Request request(Call<Represented> call) {
    Candidate candidate = candidates.get(call.function());
    if (candidate == null) {
      return null;
    }
    Map<Integer, Constant> constants = new TreeMap<>();
    for (int position : candidate.positions()) {
      if (call.operands().get(position) instanceof Constant constant) {
        constants.put(position, constant);
      }
    }
    return constants.isEmpty() ? null : new Request(call.function(), constants);
  }

  /** Copies of copies would multiply, so a function with a candidate inside it is none. */
  @Override
  public void function(Definition<Represented> function) {
    int stepsBefore = steps;
    int callsBefore = calls.size();
    int candidatesBefore = candidateCount;
    repetition++;
    super.function(function);
    repetition--;
    if (steps - stepsBefore > MAX_SIZE || candidateCount > candidatesBefore) {
      return;
    }
    Set<Integer> positions = new TreeSet<>();
    for (int i = 0; i < function.parameters().size(); i++) {
      if (tested.has(function.parameters().get(i))
          && !isCounter(function, i, calls.subList(callsBefore, calls.size()))) {
        positions.add(i);
      }
    }
    if (!positions.isEmpty()) {
      candidates.put(function.symbol(), new Candidate(positions, steps - stepsBefore));
      candidateCount++;
    }
  }

  /** Whether the function computes this argument when it recurs. A copy would serve one call. */
  private static boolean isCounter(
      Definition<Represented> function, int position, List<Call<Represented>> ownCalls) {
    for (Call<Represented> call : ownCalls) {
      if (call.function().equals(function.symbol())
          && call.operands().get(position) instanceof Var given
          && !given.equals(function.parameters().get(position))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void expr(Expr<Represented> expr) {
    steps++;
    if (expr instanceof Call<Represented> call && repetition > 0) {
      calls.add(call);
    } else if (expr instanceof If<Represented>
        || expr instanceof Switch<Represented>
        || isComparedToConstant(expr)) {
      for (Atom operand : expr.operands()) {
        if (operand instanceof Var variable) {
          tested.put(variable, true);
        }
      }
    }
    int loops = expr instanceof Loop<Represented> ? 1 : 0;
    repetition += loops;
    super.expr(expr);
    repetition -= loops;
  }

  private static boolean isComparedToConstant(Expr<Represented> expr) {
    return expr instanceof Do<Represented> operation
        && operation.operator() instanceof Represented.Compute compute
        && compute.primitive() == Primitive.EQUAL
        && (operation.operand(0) instanceof Constant || operation.operand(1) instanceof Constant);
  }
}
