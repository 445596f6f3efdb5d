package gtlc.lab.generate.forms;

import static gtlc.frontend.type.Type.Base.INT;
import static gtlc.lab.features.Feature.BOXES;
import static gtlc.lab.features.Feature.CONTROL;
import static gtlc.lab.features.Feature.TUPLES;
import static gtlc.lab.sexp.Syntax.clause;
import static gtlc.lab.sexp.Syntax.each;
import static gtlc.lab.sexp.Syntax.form;

import gtlc.frontend.type.Type;
import gtlc.lab.generate.draw.Scope;
import gtlc.lab.generate.draw.Scope.Name;
import java.util.ArrayList;
import java.util.List;

/** Groups of functions that call each other, mostly in tail position, while a count runs down. */
final class Cycles {
  /** A function of a group. Its first parameter is the count. */
  record Member(Name name, List<Name> parameters, String body) {}

  /** The functions, and a call that sets them going. */
  record Group(List<Member> members, String start) {}

  private final Draft draft;

  Cycles(Draft draft) {
    this.draft = draft;
  }

  String local(Type type, Scope scope, int size) {
    return local(type, carried(type), scope, size);
  }

  String local(Type type, List<Type> carried, Scope scope, int size) {
    Group group = group(type, carried, scope, size);
    List<String> bindings =
        each(
            group.members(),
            member ->
                draft.binding(
                    member.name(), draft.values.lambda(member.parameters(), type, member.body())));
    return form("letrec", form(bindings), group.start());
  }

  /** The types to pass around. Equal ones get swapped, and a continuation gets called. */
  List<Type> carried(Type result) {
    Type other = draft.types.any();
    List<Type> choices = List.of(result, result, other, other, continuation(result));
    return draft.dice.several(0, 3, i -> draft.dice.pick(choices));
  }

  private static Type continuation(Type result) {
    return Type.function(List.of(result), result);
  }

  Group group(Type result, List<Type> carried, Scope scope, int size) {
    int turns = draft.turns(scope);
    List<Name> functions =
        draft.dice.several(
            1,
            draft.dice.between(1, 3),
            i -> {
              List<Type> parameters = new ArrayList<>(List.of(INT));
              parameters.addAll(i > 0 && draft.dice.oneIn(4) ? carried(result) : carried);
              return draft.name(Type.function(parameters, result));
            });
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < functions.size(); i++) {
      List<Name> parameters = each(typeOf(functions.get(i)).parameters(), draft::name);
      Scope inner = scope.inside(parameters);
      String count = parameters.get(0).text();
      String last = draft.expression(result, inner, size / 3 + 1);
      String next = step(functions.get((i + 1) % functions.size()), count, inner);
      // Each on one turn alone, so that its casts wait among those of the others. It takes two
      // that fail to show in which order they waited.
      for (int left = draft.dice.below(draft.lying ? 4 : 2); left > 0; left--) {
        Name callee = draft.dice.pick(functions);
        String odd = step(callee, count, inner);
        odd = draft.lying ? draft.casts.detour(odd, result) : odd;
        next = form("if", form("=", count, draft.dice.between(1, turns + 1)), odd, next);
      }
      members.add(
          new Member(functions.get(i), parameters, form("if", form("<=", count, 0), last, next)));
    }
    Name first = functions.get(0);
    return new Group(members, form(first.text(), turns, arguments(first, scope)));
  }

  private static Type.Function typeOf(Name function) {
    return (Type.Function) function.type();
  }

  private List<String> arguments(Name callee, Scope scope) {
    List<Type> parameters = typeOf(callee).parameters();
    return each(parameters.subList(1, parameters.size()), type -> argument(type, scope));
  }

  private String argument(Type type, Scope scope) {
    String value = draft.expression(type, scope, draft.dice.number(0, 0, 0, 1, 3));
    return draft.dice.oneIn(6) ? draft.casts.chain(value, type) : value;
  }

  private String step(Name callee, String count, Scope scope) {
    Type result = typeOf(callee).result();
    String call = form(indirect(callee), form("-", count, 1), arguments(callee, scope));
    for (int layers = draft.dice.below(3); layers > 0; layers--) {
      call = surround(call, result, scope);
    }
    return call;
  }

  /** The function itself, or a closure or wrapper that stands for it. */
  private String indirect(Name function) {
    String name = function.text();
    return switch (draft.dice.below(9)) {
      case 0, 1 -> draft.casts.chain(name, function.type());
      case 2 ->
          draft.has(BOXES)
              ? form("unbox", draft.casts.honest(form("box", name), Type.ref(function.type())))
              : name;
      case 3 -> draft.polymorphism.mingled(name);
      case 4 -> draft.has(TUPLES) ? form("tuple-proj", form("tuple", 0, name), 1) : name;
      default -> name;
    };
  }

  /** Puts the call in a context, which is a tail position in all cases but the last. */
  String surround(String call, Type type, Scope scope) {
    return switch (draft.dice.below(11)) {
      case 0, 1, 2, 3 -> draft.casts.chain(call, type);
      case 4 -> draft.has(CONTROL) ? form("begin", draft.control.statement(scope, 1), call) : call;
      case 5 -> form(draft.values.lambda(List.of(), type, call));
      case 6 -> draft.polymorphism.force(draft.values.lambda(List.of(), type, call));
      case 7 -> draft.control.branch(scope, 0, () -> call);
      case 8, 9 ->
          type == Type.Base.BOOL && draft.has(CONTROL)
              ? form(draft.dice.word("and #t", "or #f"), call)
              : form("let", form(clause(draft.fresh("x"), 0)), call);
      default -> {
        Name returned = draft.name(type);
        yield form(
            "let",
            form(draft.binding(returned, call)),
            draft.expression(type, scope.with(returned), 3));
      }
    };
  }
}
