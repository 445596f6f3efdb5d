package gtlc.backend;

import static gtlc.backend.Library.GUARD;
import static gtlc.backend.Library.OBJECT;

import gtlc.backend.Instruction.Convert;
import gtlc.backend.Instruction.HasTag;
import gtlc.backend.Instruction.Invoke;
import gtlc.backend.Instruction.Plain;
import gtlc.backend.Node.Block;
import gtlc.backend.Node.If;
import gtlc.backend.Node.Op;
import gtlc.backend.Node.Step;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.StoreOperation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Opcodes;

/** Lowers the forms on boxes and vectors. Only a family that has guards ever looks for one. */
final class StoreLowering {
  private final Layouts layouts;
  private final SiteTable sites;

  StoreLowering(Layouts layouts, SiteTable sites) {
    this.layouts = layouts;
    this.sites = sites;
  }

  static boolean allocates(StoreOperation operation) {
    return operation == StoreOperation.BOX || operation == StoreOperation.VECTOR;
  }

  /** The operands are in the kinds that suit them, except that lengths and indexes are longs. */
  Node lower(Operation.Store store, Family family, List<Node> operands) {
    StoreOperation operation = store.operation();
    if (allocates(operation) || !layouts.isGuarded(family)) {
      return direct(store, family, operands);
    }
    List<Step> steps = new ArrayList<>();
    List<Node> values = Nodes.map(operands, operand -> Nodes.bind(operand, steps));
    Node guard = values.get(0);
    List<Node> behind = new ArrayList<>(values);
    behind.set(0, Library.call(GUARD, "target", "()" + OBJECT, guard));
    if (operation == StoreOperation.BOX_SET || operation == StoreOperation.VECTOR_SET) {
      int last = values.size() - 1;
      behind.set(last, through("checkWrite", guard, values.get(last)));
    }
    Node guarded = direct(store, family, behind);
    if (operation == StoreOperation.UNBOX || operation == StoreOperation.VECTOR_REF) {
      guarded = Convert.to(guarded.kind(), through("checkRead", guard, guarded));
    }
    Node isGuard = Op.of(new HasTag(family.tag, GUARD), guard);
    return Block.of(steps, new If(isGuard, guarded, direct(store, family, values)));
  }

  private static Node through(String check, Node guard, Node value) {
    return Library.call(GUARD, check, "(" + OBJECT + ")" + OBJECT, guard, Library.boxed(value));
  }

  private Node direct(Operation.Store store, Family family, List<Node> operands) {
    Kind content = family.outgoing().kind();
    String element = content.descriptor;
    String array = content.arrayDescriptor();
    Node first = operands.get(0);
    Node value = Convert.to(content, operands.get(operands.size() - 1));
    return switch (store.operation()) {
      case BOX -> Op.of(layouts.record(family).make(), value);
      case UNBOX -> Op.of(layouts.record(family).get(0), first);
      case BOX_SET -> Op.of(layouts.record(family).set(0), first, value);
      case VECTOR -> vectors(store, "make", "(J" + element + "I)" + OBJECT, List.of(first, value));
      case VECTOR_REF -> vectors(store, "get", "(" + array + "JI)" + element, operands);
      case VECTOR_SET ->
          vectors(
              store,
              "set",
              "(" + array + "J" + element + "I)V",
              List.of(first, operands.get(1), value));
      case VECTOR_LENGTH ->
          Op.of(new Plain("(" + array + ")J", Opcodes.ARRAYLENGTH, Opcodes.I2L), first);
    };
  }

  private Node vectors(Operation.Store store, String name, String descriptor, List<Node> operands) {
    Span span = Objects.requireNonNull(store.span());
    return new Op(
        new Invoke(true, Library.VECTORS, name, descriptor),
        Nodes.concat(operands, List.of(sites.error(span))),
        span.line());
  }
}
