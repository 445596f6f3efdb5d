package gtlc.backend;

import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Closure;
import gtlc.backend.Node.Constant;
import gtlc.backend.Node.Define;
import gtlc.backend.Node.Definition;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Inlines the small functions that build and take apart tuples, and drops each tuple that is then
 * only taken apart. The JIT's last tier does the same, but until it has, such code is slow and
 * fills the heap.
 */
final class TupleElimination {
  private static final int MAX_INLINED_NODES = 80;
  private static final int MAX_FLATTENED_STEPS = 64;

  private final TupleResults results;
  private final Map<Symbol, Definition> inlinable = new HashMap<>();
  private final Map<Local, Node> substitutes = new HashMap<>();
  private final Map<Local, List<Node>> knownFields = new HashMap<>();
  private final Set<Local> stillRead = new HashSet<>();

  /** An inlined body needs variables of its own. It calls nothing, so this never nests. */
  private boolean inlining;

  private TupleElimination(Layouts layouts) {
    this.results = new TupleResults(layouts);
  }

  static Node rewrite(Node program, Layouts layouts) {
    TupleElimination pass = new TupleElimination(layouts);
    Node rewritten = pass.prune(pass.simplify(program));
    return Block.of(pass.results.setUp(), rewritten);
  }

  private Node simplify(Node node) {
    List<Step> steps = new ArrayList<>();
    if (node instanceof Read read) {
      return substitutes.getOrDefault(read.local(), read);
    } else if (node instanceof Block block) {
      for (Step step : block.steps()) {
        if (step instanceof Let let) {
          bind(let.local(), simplify(let.value()), inlining, steps);
        } else {
          steps.add(new Define(Nodes.map(((Define) step).group(), this::define)));
        }
      }
      return Block.of(steps, simplify(block.result()));
    }
    Node simplified = Nodes.mapChildren(node, this::simplify);
    Definition callee = node instanceof Call call ? inlinable.get(call.function()) : null;
    if (callee != null) {
      for (int i = 0; i < callee.parameters().size(); i++) {
        bind(callee.parameters().get(i), Nodes.children(simplified).get(i), true, steps);
      }
      inlining = true;
      Node body = simplify(callee.body());
      inlining = false;
      return Block.of(steps, body);
    } else if (simplified instanceof Call call) {
      return results.call(call);
    }
    int index = Layout.fieldTaken(simplified);
    if (index < 0) {
      return simplified;
    }
    Node tuple = name(Nodes.children(simplified).get(0), Local.of("tuple", Kind.REFERENCE), steps);
    List<Node> fields = tuple instanceof Read read ? knownFields.get(read.local()) : null;
    // Code that no value can reach may take a field of another layout.
    return fields != null && index < fields.size() && fields.get(index).kind() == node.kind()
        ? Block.of(steps, fields.get(index))
        : simplified;
  }

  private Definition define(Definition function) {
    Definition simplified = function.withBody(simplify(function.body()));
    if (!isSmallTupleHelper(simplified.body())) {
      return results.define(simplified);
    }
    inlinable.put(function.symbol(), simplified);
    return simplified;
  }

  private static boolean isSmallTupleHelper(Node body) {
    List<Node> nodes = Nodes.ifStraightAndSmall(body, MAX_INLINED_NODES);
    boolean usesTuple = false;
    for (Node node : nodes) {
      if (node instanceof Closure || CallGraph.callee(node) != null) {
        return false;
      }
      usesTuple |= Layout.makesTuple(node) || Layout.fieldTaken(node) >= 0;
    }
    return usesTuple;
  }

  private void bind(@Nullable Local local, Node value, boolean fresh, List<Step> steps) {
    if (local == null) {
      steps.add(new Let(null, value));
    } else {
      substitutes.put(local, name(value, fresh ? local.copy() : local, steps));
    }
  }

  /** Gives a constant or a variable for the value, which is the local unless it was one already. */
  private Node name(Node value, Local local, List<Step> steps) {
    if (value instanceof Constant || value instanceof Read) {
      return value;
    } else if (value instanceof Block block && block.steps().size() <= MAX_FLATTENED_STEPS) {
      steps.addAll(block.steps());
      return name(block.result(), local, steps);
    } else if (Layout.makesTuple(value)) {
      List<Node> fields =
          Nodes.map(
              Nodes.children(value), field -> name(field, Local.of("field", field.kind()), steps));
      knownFields.put(local, fields);
      steps.add(new Let(local, Nodes.withChildren(value, fields)));
    } else {
      steps.add(new Let(local, value));
    }
    return new Read(local);
  }

  /** Goes backwards through a block, so that all the reads of a variable are seen before it. */
  private Node prune(Node node) {
    if (node instanceof Read read) {
      stillRead.add(read.local());
    }
    if (!(node instanceof Block block)) {
      return Nodes.mapChildren(node, this::prune);
    }
    Node result = prune(block.result());
    ArrayDeque<Step> steps = new ArrayDeque<>();
    for (int i = block.steps().size() - 1; i >= 0; i--) {
      Step step = block.steps().get(i);
      if (!(step instanceof Let let)) {
        List<Definition> group = ((Define) step).group();
        steps.push(new Define(Nodes.map(group, each -> each.withBody(prune(each.body())))));
      } else if (!knownFields.containsKey(let.local()) || stillRead.contains(let.local())) {
        steps.push(new Let(let.local(), prune(let.value())));
      }
    }
    return Block.of(new ArrayList<>(steps), result);
  }
}
