package gtlc.backend.ir.core;

import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.Sort;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.tree.Checker;
import gtlc.frontend.tree.StoreOperation;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Types;
import gtlc.runtime.value.Tags;
import java.util.List;

/** The typing rules of the Core form, which are those of the cast calculus. */
final class CoreChecker extends Checker<Core> implements Core.Visitor<Type> {
  CoreChecker() {
    super(StaticType.BOOL, StaticType.INT);
  }

  @Override
  protected boolean isSame(Sort one, Sort other) {
    return one instanceof StaticType a
        && other instanceof StaticType b
        && Types.same(a.type(), b.type());
  }

  @Override
  protected Sort operation(Do<Core> operation) {
    return StaticType.of(operation.operator().accept(this, operation));
  }

  /** A function of a ground type may stand as a ★, as injecting it would do nothing. */
  @Override
  protected void closure(Closure<Core> closure, Definition<Core> function) {
    StaticType type = (StaticType) closure.sort();
    int arity = function.parameters().size();
    Symbol symbol = function.symbol();
    require(closure.operands().isEmpty(), symbol, "captures before closure conversion");
    require(
        type.tag() == TypeTags.ANY || type.tag() == Tags.function(arity), symbol, "is mistyped");
    List<Sort> parts = Lists.concat(sorts(function.parameters()), symbol.results());
    for (int i = 0; i <= arity; i++) {
      match(symbol, List.of(parts.get(i)), List.of(type.part(i)));
    }
  }

  private Type rule(Do<Core> use, List<? extends Type> operands, Type result) {
    expect(use.operator(), use.operands(), Lists.map(operands, StaticType::of));
    return result;
  }

  private static Type first(Do<Core> use, boolean hasRightTag) {
    require(hasRightTag, use.operator(), "cannot take " + use.operand(0));
    return StaticType.of(use.operand(0)).type();
  }

  private static int tag(Do<Core> use) {
    return StaticType.of(use.operand(0)).tag();
  }

  @Override
  public Type visit(Core.Compute compute, Do<Core> use) {
    return rule(use, compute.primitive().parameters(), compute.primitive().result());
  }

  @Override
  public Type visit(Core.Test test, Do<Core> use) {
    return rule(use, List.of(Type.Dyn.DYN), Type.Base.BOOL);
  }

  @Override
  public Type visit(Core.Cast cast, Do<Core> use) {
    require(Types.consistent(cast.from(), cast.to()), cast, "is between inconsistent types");
    return rule(use, List.of(cast.from()), cast.to());
  }

  @Override
  public Type visit(Core.Apply apply, Do<Core> use) {
    int arity = use.operands().size() - 1;
    Type callee = first(use, tag(use) == Tags.function(arity));
    List<Type> parts = Types.parts(callee);
    return rule(use, Lists.concat(List.of(callee), parts.subList(0, arity)), parts.get(arity));
  }

  @Override
  public Type visit(Core.MakeTuple tuple, Do<Core> use) {
    return Type.tuple(Lists.map(use.operands(), field -> StaticType.of(field).type()));
  }

  @Override
  public Type visit(Core.Refine refine, Do<Core> use) {
    Type tuple = first(use, true);
    return rule(use, List.of(tuple), tuple);
  }

  @Override
  public Type visit(Core.Field field, Do<Core> use) {
    Type tuple = first(use, Tags.isTuple(tag(use)) && Tags.size(tag(use)) > field.index());
    return rule(use, List.of(tuple), TypeTags.part(tuple, field.index()));
  }

  @Override
  public Type visit(Core.ProjectField field, Do<Core> use) {
    return rule(use, List.of(Type.Dyn.DYN), Type.Dyn.DYN);
  }

  @Override
  public Type visit(Core.Store store, Do<Core> use) {
    StoreOperation operation = store.operation();
    boolean allocates = operation.allocates();
    Type whole = first(use, allocates || tag(use) == store.tag());
    Type last = StaticType.of(use.operand(use.operands().size() - 1)).type();
    Type content = allocates ? last : TypeTags.part(whole, 0);
    Type number = Type.Base.INT;
    return switch (operation) {
      case BOX -> rule(use, List.of(content), store.type().kind().of(content));
      case UNBOX -> rule(use, List.of(whole), content);
      case BOX_SET -> rule(use, List.of(whole, content), Type.Base.UNIT);
      case VECTOR -> rule(use, List.of(number, content), store.type().kind().of(content));
      case VECTOR_REF -> rule(use, List.of(whole, number), content);
      case VECTOR_SET -> rule(use, List.of(whole, number, content), Type.Base.UNIT);
      case VECTOR_LENGTH -> rule(use, List.of(whole), number);
    };
  }

  @Override
  public Type visit(Core.EmptyBox box, Do<Core> use) {
    return rule(use, List.of(), Type.ref(box.content().type()));
  }

  @Override
  public Type visit(Core.ReadTooEarly read, Do<Core> use) {
    return rule(use, List.of(), read.variable().type());
  }

  @Override
  public Type visit(Core.Blame blame, Do<Core> use) {
    return rule(use, List.of(), blame.origin().to());
  }

  @Override
  public Type visit(Core.Print print, Do<Core> use) {
    return rule(use, List.of(first(use, true)), Type.Base.UNIT);
  }
}
