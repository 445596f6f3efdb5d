package gtlc.backend.flow;

import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.core.Cases;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.core.Discriminant;
import gtlc.backend.ir.tree.Walker;
import gtlc.frontend.tree.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tests that tell something of the ground type of a value, or of the first field of a
 * tuple: directly, or through a function that only takes that field or makes such a test.
 */
final class TagTests extends Walker<Core> {
  /** Each one can multiply the work of the analysis. */
  private static final int MAX_DISCRIMINANTS = 48;

  private static final int MAX_CLAIMS = 6;

  /** A variable is among these cases. */
  record Claim(Var subject, Cases cases) {
    /** It is a tuple. If it was made with a discriminant, that is one of these. */
    Claim(Var tuple, long discriminants) {
      this(tuple, Cases.ofTuples(discriminants));
    }
  }

  /**
   * What a value says of some others.
   *
   * @param firstFieldOf the tuple whose first field it is, if there is one
   */
  private record Meaning(@Nullable Var firstFieldOf, List<Claim> ifTrue, List<Claim> ifFalse) {
    static final Meaning NONE = new Meaning(null, List.of(), List.of());
  }

  private record Summary(List<Var> parameters, Meaning result) {}

  /** For the result of a cast, what was first cast. No cast changes what a test sees. */
  private final SideTable<Atom> uncast = new SideTable<>();

  private final SideTable<Meaning> meanings = new SideTable<>();
  private final SideTable<Summary> summaries = new SideTable<>();
  private final Map<Object, Discriminant> discriminants = new HashMap<>();

  private boolean hasTypeTest;

  TagTests(Definition<Core> main) {
    function(main);
  }

  boolean isEmpty() {
    return discriminants.isEmpty() && !hasTypeTest;
  }

  Atom uncast(Atom atom) {
    return atom instanceof Var variable ? uncast.getOrDefault(variable, variable) : atom;
  }

  /** Those that are tested for have been numbered first. */
  @Nullable Discriminant discriminant(Atom field) {
    Object value = uncast(field) instanceof Constant constant ? constant.value() : null;
    return value instanceof Long || value instanceof Boolean ? discriminant(value) : null;
  }

  private @Nullable Discriminant discriminant(Object value) {
    if (discriminants.size() < MAX_DISCRIMINANTS && !discriminants.containsKey(value)) {
      discriminants.put(value, new Discriminant(value, discriminants.size()));
    }
    return discriminants.get(value);
  }

  private long bit(Object value) {
    Discriminant discriminant = discriminant(value);
    return discriminant == null ? 0 : discriminant.bit();
  }

  /** For each block of a conditional, what holds in it. */
  List<List<Claim>> claims(Expr<Core> expr) {
    if (expr instanceof If<Core> branch) {
      Meaning test = asTest(meaning(branch.test()));
      return List.of(test.ifTrue(), test.ifFalse());
    }
    Var tuple = expr instanceof Switch<Core> choice ? meaning(choice.key()).firstFieldOf() : null;
    if (tuple == null) {
      return Collections.nCopies(expr.blocks().size(), List.of());
    }
    List<List<Claim>> claims = new ArrayList<>();
    long listed = 0;
    for (List<Long> keys : ((Switch<Core>) expr).cases()) {
      long bits = 0;
      for (Long key : keys) {
        bits |= bit(key);
      }
      listed |= bits;
      claims.add(List.of(new Claim(tuple, bits)));
    }
    claims.add(List.of(new Claim(tuple, ~listed)));
    return claims;
  }

  @Override
  public void function(Definition<Core> function) {
    super.function(function);
    Meaning result = meaning(function.body().result());
    if (result.firstFieldOf() != null
        || !result.ifTrue().isEmpty()
        || !result.ifFalse().isEmpty()) {
      summaries.put(function.symbol(), new Summary(function.parameters(), result));
    }
  }

  @Override
  public void visit(Let<Core> let) {
    super.visit(let);
    if (let.value() instanceof Do<Core> done && done.operator() instanceof Core.Cast) {
      uncast.put(let.variable(), uncast(done.operand(0)));
    } else {
      meanings.put(let.variable(), meaning(let.value()));
    }
  }

  @Override
  public void expr(Expr<Core> expr) {
    if (expr instanceof If<Core> || expr instanceof Switch<Core>) {
      var unused = claims(expr);
    }
    super.expr(expr);
  }

  private Meaning meaning(Atom atom) {
    return uncast(atom) instanceof Var variable
        ? meanings.getOrDefault(variable, Meaning.NONE)
        : Meaning.NONE;
  }

  /** Its steps must have been walked. */
  private Meaning meaning(Expr<Core> expr) {
    if (expr instanceof Values<Core>) {
      return meaning(expr.operands().get(0));
    } else if (expr instanceof Do<Core> operation) {
      return meaning(operation.operator(), operation.operands());
    } else if (expr instanceof Call<Core> call && summaries.has(call.function())) {
      return applied(summaries.require(call.function()), call.operands());
    }
    return expr instanceof If<Core> branch ? connective(branch) : Meaning.NONE;
  }

  private Meaning meaning(Core operator, List<Atom> operands) {
    Primitive primitive = operator instanceof Core.Compute compute ? compute.primitive() : null;
    if (operator instanceof Core.Cast) {
      return meaning(operands.get(0));
    } else if (operator instanceof Core.Test test
        && uncast(operands.get(0)) instanceof Var subject) {
      hasTypeTest = true;
      return of(
          List.of(new Claim(subject, Cases.of(test.kind()))),
          List.of(new Claim(subject, Cases.allBut(test.kind()))));
    } else if ((operator instanceof Core.Field field && field.index() == 0)
        || (operator instanceof Core.ProjectField projected && projected.index() == 0)) {
      return uncast(operands.get(0)) instanceof Var tuple
          ? new Meaning(tuple, List.of(), List.of())
          : Meaning.NONE;
    } else if (primitive == Primitive.NOT) {
      Meaning test = asTest(meaning(operands.get(0)));
      return of(/* ifTrue= */ test.ifFalse(), /* ifFalse= */ test.ifTrue());
    }
    for (int i = 0; primitive == Primitive.EQUAL && i < 2; i++) {
      Var tuple = meaning(operands.get(i)).firstFieldOf();
      if (tuple != null
          && uncast(operands.get(1 - i)) instanceof Constant constant
          && constant.value() instanceof Long key) {
        return of(List.of(new Claim(tuple, bit(key))), List.of(new Claim(tuple, ~bit(key))));
      }
    }
    return Meaning.NONE;
  }

  private Meaning asTest(Meaning meaning) {
    Var tuple = meaning.firstFieldOf();
    return tuple == null
        ? meaning
        : of(List.of(new Claim(tuple, bit(true))), List.of(new Claim(tuple, bit(false))));
  }

  /** An {@code and} or an {@code or}. */
  private Meaning connective(If<Core> branch) {
    boolean isAnd = isConstant(branch.otherwise(), false);
    if (!isAnd && !isConstant(branch.then(), true)) {
      return Meaning.NONE;
    }
    Meaning first = asTest(meaning(branch.test()));
    Meaning second = asTest(meaning((isAnd ? branch.then() : branch.otherwise()).result()));
    return isAnd
        ? of(both(first.ifTrue(), second.ifTrue()), either(first.ifFalse(), second.ifFalse()))
        : of(either(first.ifTrue(), second.ifTrue()), both(first.ifFalse(), second.ifFalse()));
  }

  private boolean isConstant(Block<Core> block, boolean truth) {
    Expr<Core> result = block.result();
    return (result instanceof Values<Core>
            || (result instanceof Do<Core> done && done.operator() instanceof Core.Cast))
        && uncast(result.operands().get(0)) instanceof Constant constant
        && Objects.equals(constant.value(), truth);
  }

  private static List<Claim> both(List<Claim> some, List<Claim> more) {
    if (some.size() == 1
        && more.size() == 1
        && some.get(0).subject().equals(more.get(0).subject())) {
      return List.of(
          new Claim(some.get(0).subject(), some.get(0).cases().and(more.get(0).cases())));
    }
    return some.size() + more.size() > MAX_CLAIMS ? some : Lists.concat(some, more);
  }

  private static List<Claim> either(List<Claim> some, List<Claim> others) {
    if (some.size() == 1
        && others.size() == 1
        && some.get(0).subject().equals(others.get(0).subject())) {
      Cases either = some.get(0).cases().or(others.get(0).cases());
      return List.of(new Claim(some.get(0).subject(), either));
    }
    return List.of();
  }

  /** Only what is said of parameters holds for a caller. */
  private Meaning applied(Summary summary, List<Atom> arguments) {
    Var tuple = summary.result().firstFieldOf();
    if (tuple != null) {
      Var given = argument(tuple, summary, arguments);
      return given == null ? Meaning.NONE : new Meaning(given, List.of(), List.of());
    }
    return of(
        applied(summary.result().ifTrue(), summary, arguments),
        applied(summary.result().ifFalse(), summary, arguments));
  }

  private List<Claim> applied(List<Claim> claims, Summary summary, List<Atom> arguments) {
    List<Claim> applied = new ArrayList<>();
    for (Claim claim : claims) {
      Var given = argument(claim.subject(), summary, arguments);
      if (given != null) {
        applied.add(new Claim(given, claim.cases()));
      }
    }
    return applied;
  }

  private @Nullable Var argument(Var parameter, Summary summary, List<Atom> arguments) {
    int index = summary.parameters().indexOf(parameter);
    return index >= 0 && uncast(arguments.get(index)) instanceof Var given ? given : null;
  }

  private static Meaning of(List<Claim> ifTrue, List<Claim> ifFalse) {
    return ifTrue.isEmpty() && ifFalse.isEmpty()
        ? Meaning.NONE
        : new Meaning(null, ifTrue, ifFalse);
  }
}
