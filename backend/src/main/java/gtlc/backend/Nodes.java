package gtlc.backend;

import gtlc.backend.Node.Arm;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.Call;
import gtlc.backend.Node.Closure;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Jump;
import gtlc.backend.Node.Let;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Read;
import gtlc.backend.Node.Repeat;
import gtlc.backend.Node.Step;
import gtlc.backend.Node.Switch;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks over nodes that do not depend on the pass. None of them enters a nested function. */
final class Nodes {
  private Nodes() {}

  /** The nodes directly inside one, in the order of evaluation. */
  static List<Node> children(Node node) {
    if (node instanceof Op op) {
      return op.operands();
    } else if (node instanceof Call call) {
      return call.arguments();
    } else if (node instanceof Jump jump) {
      return jump.arguments();
    } else if (node instanceof Closure closure) {
      return closure.captured();
    } else if (node instanceof If branch) {
      return List.of(branch.test(), branch.then(), branch.otherwise());
    } else if (node instanceof Repeat loop) {
      return List.of(loop.from(), loop.below(), loop.start(), loop.body());
    } else if (node instanceof Switch choice) {
      List<Node> children = new ArrayList<>();
      children.add(choice.key());
      for (Arm arm : choice.arms()) {
        children.add(arm.body());
      }
      children.add(choice.otherwise());
      return children;
    } else if (node instanceof Block block) {
      List<Node> children = new ArrayList<>();
      for (Step step : block.steps()) {
        if (step instanceof Let let) {
          children.add(let.value());
        }
      }
      children.add(block.result());
      return children;
    }
    return List.of();
  }

  /** The functions that a block defines directly. */
  static List<Node.Definition> definitions(Node node) {
    List<Node.Definition> definitions = new ArrayList<>();
    if (node instanceof Block block) {
      for (Step step : block.steps()) {
        if (step instanceof Node.Define define) {
          definitions.addAll(define.group());
        }
      }
    }
    return definitions;
  }

  /** The same node around other children. */
  static Node withChildren(Node node, List<Node> children) {
    if (areSame(children, children(node))) {
      return node;
    } else if (node instanceof Op op) {
      return new Op(op.kind(), op.operator(), children, op.line());
    } else if (node instanceof Call call) {
      return new Call(call.function(), children, call.line());
    } else if (node instanceof Jump jump) {
      return new Jump(jump.function(), children);
    } else if (node instanceof Closure closure) {
      return new Closure(closure.function(), children);
    }
    Iterator<Node> next = children.iterator();
    if (node instanceof If) {
      return new If(next.next(), next.next(), next.next());
    } else if (node instanceof Repeat loop) {
      return new Repeat(
          loop.index(), next.next(), next.next(), loop.accumulator(), next.next(), next.next());
    } else if (node instanceof Switch choice) {
      Node key = next.next();
      return new Switch(
          key, map(choice.arms(), arm -> new Arm(arm.keys(), next.next())), next.next());
    } else if (node instanceof Block block) {
      List<Step> steps = new ArrayList<>();
      for (Step step : block.steps()) {
        steps.add(step instanceof Let let ? new Let(let.local(), next.next()) : step);
      }
      return Block.of(steps, next.next());
    }
    return node;
  }

  /** Sharing what a pass leaves alone saves most of the memory on a large program. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean areSame(List<Node> some, List<Node> others) {
    boolean same = some.size() == others.size();
    for (int i = 0; same && i < some.size(); i++) {
      same = some.get(i) == others.get(i);
    }
    return same;
  }

  static Node mapChildren(Node node, UnaryOperator<Node> rewrite) {
    return withChildren(node, map(children(node), rewrite));
  }

  /** Whether the child at this index gives the value of a block or of a conditional. */
  static boolean givesResult(Node node, int child, int childCount) {
    return node instanceof Block
        ? child == childCount - 1
        : child > 0 && (node instanceof If || node instanceof Switch);
  }

  /** Whether the node takes its value from one of its children. */
  static boolean hasResults(Node node) {
    return node instanceof Block || node instanceof If || node instanceof Switch;
  }

  /** Rewrites the children that give the node's value. */
  static Node mapResults(Node node, UnaryOperator<Node> rewrite) {
    List<Node> children = new ArrayList<>(children(node));
    for (int i = 0; i < children.size(); i++) {
      if (givesResult(node, i, children.size())) {
        children.set(i, rewrite.apply(children.get(i)));
      }
    }
    return withChildren(node, children);
  }

  /** All the nodes of a body, or none if they are too many or include a loop or a function. */
  static List<Node> ifStraightAndSmall(Node body, int maxNodes) {
    List<Node> nodes = new ArrayList<>(List.of(body));
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (nodes.size() > maxNodes || node instanceof Repeat || !definitions(node).isEmpty()) {
        return List.of();
      }
      nodes.addAll(children(node));
    }
    return nodes;
  }

  /** Visits the node and all that is inside it. */
  static void forEach(Node node, Consumer<Node> visit) {
    visit.accept(node);
    for (Node child : children(node)) {
      forEach(child, visit);
    }
  }

  /** The function that a node calls or closes over, if any. */
  static @Nullable Symbol referent(Node node) {
    if (node instanceof Call call) {
      return call.function();
    }
    return node instanceof Closure closure ? closure.function() : null;
  }

  /** Adds a step that computes the value once, and gives a way to read it. */
  static Read bind(Node value, List<Step> steps) {
    Local local = Local.of("value", value.kind());
    steps.add(new Let(local, value));
    return new Read(local);
  }

  /** The same computation, moved into a function of its own. */
  static Node outline(String name, Node node) {
    Symbol symbol = new Symbol(name, node.kind(), 0);
    Step define = new Node.Define(List.of(new Node.Definition(symbol, List.of(), node)));
    return Block.of(List.of(define), new Call(symbol, List.of(), 0));
  }

  static <A, B> List<B> map(List<A> items, Function<? super A, ? extends B> change) {
    List<B> results = new ArrayList<>(items.size());
    for (A item : items) {
      results.add(change.apply(item));
    }
    return results;
  }

  static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
