package gtlc.lab.difftest;

import gtlc.driver.Driver;
import gtlc.frontend.read.Datum;
import gtlc.lab.engine.Subject;
import gtlc.lab.foreign.Execution;
import gtlc.lab.foreign.Implementation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small implementation with its own types, casts and evaluator, in a sound version and some
 * faulty ones. It borrows only gtlc's reader, and trusts that a program is well typed.
 */
record StudentCompiler(Fault fault) implements Implementation {
  static final String FEATURES = "arithmetic,boxes";

  enum Fault {
    NONE,
    FLIPPED_POLARITY,
    UNCHECKED_WRITE,
    WRONG_REMAINDER
  }

  private record Type(String head, List<Type> parts) {
    static final Type DYN = new Type("Dyn", List.of());
    static final Type INT = new Type("Int", List.of());
    static final Type BOOL = new Type("Bool", List.of());
    static final Type UNIT = new Type("Unit", List.of());

    static Type ground(String head, int parts) {
      return new Type(head, Collections.nCopies(parts, DYN));
    }

    Type last() {
      return parts.get(parts.size() - 1);
    }

    Type meet(Type other) {
      if (equals(DYN) || other.equals(DYN)) {
        return equals(DYN) ? other : this;
      }
      return new Type(
          head,
          IntStream.range(0, parts.size())
              .mapToObj(i -> parts.get(i).meet(other.parts.get(i)))
              .toList());
    }
  }

  private record Label(Datum place, boolean context, String text) {
    Label flipped() {
      return new Label(place, !context, text);
    }
  }

  private record Code(Datum place, Type type, Function<Map<String, Object>, Object> run) {}

  private record Tagged(Type ground, Object value) {}

  private record Cell(Supplier<Object> read, Consumer<Object> write) {}

  private interface Procedure {
    Object call(List<Object> arguments);
  }

  private static final class Blame extends RuntimeException {
    private static final long serialVersionUID = 1;

    Blame(Label label) {
      super(
          label.place.span()
              + (label.context ? ": blame (context): " : ": blame: ")
              + "wrong type"
              + label.text,
          null,
          false,
          false);
    }
  }

  @Override
  public Execution run(Subject program, int mostOutput) {
    try {
      Code code = Driver.walkData(program.files().main(), data -> compile(data.get(0), Map.of()));
      String kind =
          Map.of("Dyn", "Dynamic", "->", "Function", "Ref", "GReference")
              .getOrDefault(code.type.head, code.type.head);
      Object value = code.run.apply(Map.of());
      return new Execution(
          Execution.End.EXITED,
          0,
          kind + " : " + (code.type.parts.isEmpty() ? show(value) : "?") + "\n",
          "");
    } catch (Blame blame) {
      return new Execution(Execution.End.EXITED, 1, "", blame.getMessage() + "\n");
    } catch (ClassCastException | ArithmeticException crash) {
      return new Execution(Execution.End.EXITED, 70, "", crash + "\n");
    }
  }

  private static String show(Object value) {
    if (value instanceof Tagged tagged) {
      return show(tagged.value);
    } else if (value instanceof Boolean truth) {
      return truth ? "#t" : "#f";
    }
    return value instanceof Procedure
        ? "#<function>"
        : value instanceof Cell ? "#<box>" : value.toString();
  }

  private Object cast(Object value, Type from, Type to, Label label) {
    if (from.equals(to)) {
      return value;
    } else if (to.equals(Type.DYN)) {
      Type ground = Type.ground(from.head, from.parts.size());
      return new Tagged(ground, cast(value, from, ground, label));
    } else if (from.equals(Type.DYN)) {
      Type ground = Type.ground(to.head, to.parts.size());
      if (!((Tagged) value).ground.equals(ground)) {
        throw new Blame(label);
      }
      return cast(((Tagged) value).value, ground, to, label);
    } else if (value instanceof Cell cell) {
      boolean skips =
          fault == Fault.UNCHECKED_WRITE
              && to.last().equals(Type.DYN)
              && from.last().parts.isEmpty();
      return new Cell(
          () -> cast(cell.read.get(), from.last(), to.last(), label),
          next ->
              cell.write.accept(
                  skips
                      ? ((Tagged) next).value
                      : cast(next, to.last(), from.last(), label.flipped())));
    }
    Label inward = fault == Fault.FLIPPED_POLARITY ? label : label.flipped();
    return (Procedure)
        arguments -> {
          List<Object> cast =
              IntStream.range(0, arguments.size())
                  .mapToObj(i -> cast(arguments.get(i), to.parts.get(i), from.parts.get(i), inward))
                  .toList();
          return cast(((Procedure) value).call(cast), from.last(), to.last(), label);
        };
  }

  private Code at(Code code, Type type) {
    return at(code, type, new Label(code.place, false, ""));
  }

  private Code at(Code code, Type type, Label label) {
    return new Code(
        label.place, type, values -> cast(code.run.apply(values), code.type, type, label));
  }

  private Code known(Code code, String head, int parts) {
    return code.type.equals(Type.DYN) ? at(code, Type.ground(head, parts)) : code;
  }

  private static List<Datum> items(Datum datum) {
    return datum instanceof Datum.Group group ? group.items() : List.of(datum);
  }

  private static Type type(Datum datum) {
    List<Datum> items = items(datum);
    if (items.size() < 2) {
      return items.isEmpty() ? Type.UNIT : new Type(datum.text(), List.of());
    }
    List<Type> parts =
        items.stream()
            .filter(item -> !item.isName("->") && !item.isName("Ref"))
            .map(StudentCompiler::type)
            .toList();
    return new Type(items.get(0).isName("Ref") ? "Ref" : "->", parts);
  }

  private static <T> Map<String, T> with(
      Map<String, T> outer, List<Datum> binders, List<T> things) {
    Map<String, T> inner = new HashMap<>(outer);
    IntStream.range(0, things.size())
        .forEach(i -> inner.put(items(binders.get(i)).get(0).text(), things.get(i)));
    return inner;
  }

  private static List<Object> all(List<Code> codes, Map<String, Object> values) {
    return codes.stream().map(code -> code.run.apply(values)).toList();
  }

  /** A body takes the blame at its last expression. */
  private Code body(List<Datum> data, Map<String, Type> types) {
    List<Code> steps = data.stream().map(datum -> compile(datum, types)).toList();
    Code last = steps.get(steps.size() - 1);
    return new Code(last.place, last.type, values -> all(steps, values).get(steps.size() - 1));
  }

  private Code compile(Datum datum, Map<String, Type> types) {
    String text = datum.text();
    if (!(datum instanceof Datum.Group form)) {
      if (datum.is(Datum.Kind.NAME)) {
        return new Code(datum, types.get(text), values -> values.get(text));
      }
      Object constant =
          datum.is(Datum.Kind.BOOLEAN) ? (Object) text.equals("#t") : (Object) Long.valueOf(text);
      return new Code(datum, constant instanceof Long ? Type.INT : Type.BOOL, values -> constant);
    } else if (form.size() == 0) {
      return new Code(datum, Type.UNIT, values -> "()");
    }
    Code code = form(form, form.get(0).text(), types);
    return new Code(datum, code.type, code.run);
  }

  private Code form(Datum.Group form, String head, Map<String, Type> types) {
    IntFunction<Code> part = i -> compile(form.get(i), types);
    return switch (head) {
      case "ann" -> {
        String label = form.size() > 3 ? " [" + form.get(3).text().replace("\"", "") + "]" : "";
        yield at(part.apply(1), type(form.get(2)), new Label(form, false, label));
      }
      case "begin" -> body(form.from(1), types);
      case "lambda" -> lambda(form, types);
      case "let" -> let(form, types);
      case "if", "cond", "switch" -> choice(form, head, types);
      case "and", "or" -> {
        List<Code> tests =
            form.from(1).stream().map(test -> at(compile(test, types), Type.BOOL)).toList();
        boolean isOr = head.equals("or");
        yield new Code(
            form,
            Type.BOOL,
            values ->
                tests.stream().anyMatch(test -> (boolean) test.run.apply(values) == isOr) == isOr);
      }
      case "box" -> {
        Code content = part.apply(1);
        yield new Code(
            form,
            new Type("Ref", List.of(content.type)),
            values -> {
              Object[] slot = {content.run.apply(values)};
              return new Cell(() -> slot[0], next -> slot[0] = next);
            });
      }
      case "unbox" -> {
        Code box = known(part.apply(1), "Ref", 1);
        yield new Code(form, box.type.last(), values -> ((Cell) box.run.apply(values)).read.get());
      }
      case "box-set!" -> {
        Code box = known(part.apply(1), "Ref", 1);
        Code content = at(part.apply(2), box.type.last());
        yield new Code(
            form,
            Type.UNIT,
            values -> {
              ((Cell) box.run.apply(values)).write.accept(content.run.apply(values));
              return "()";
            });
      }
      default ->
          form.get(0).is(Datum.Kind.NAME) && !types.containsKey(head)
              ? primitive(form, head, types)
              : call(form, types);
    };
  }

  private Code lambda(Datum.Group form, Map<String, Type> types) {
    List<Datum> formals = items(form.get(1));
    List<Type> parameters =
        formals.stream()
            .map(each -> items(each).size() == 3 ? type(items(each).get(2)) : Type.DYN)
            .toList();
    boolean isDeclared = form.get(2).isName(":");
    Code inferred = body(form.from(isDeclared ? 4 : 2), with(types, formals, parameters));
    Code body = isDeclared ? at(inferred, type(form.get(3))) : inferred;
    return new Code(
        form,
        new Type("->", Stream.concat(parameters.stream(), Stream.of(body.type)).toList()),
        values -> (Procedure) arguments -> body.run.apply(with(values, formals, arguments)));
  }

  private Code let(Datum.Group form, Map<String, Type> types) {
    List<Datum> binders = items(form.get(1));
    List<Code> bound = new ArrayList<>();
    for (Datum binder : binders) {
      List<Datum> parts = items(binder);
      Code value = compile(parts.get(parts.size() - 1), types);
      bound.add(parts.size() == 4 ? at(value, type(parts.get(2))) : value);
    }
    Code body = body(form.from(2), with(types, binders, bound.stream().map(Code::type).toList()));
    return new Code(
        form, body.type, values -> body.run.apply(with(values, binders, all(bound, values))));
  }

  private Code choice(Datum.Group form, String head, Map<String, Type> types) {
    List<List<Datum>> clauses =
        head.equals("if")
            ? List.of(form.items().subList(1, 3), form.items().subList(2, 4))
            : form.from(head.equals("cond") ? 1 : 2).stream().map(StudentCompiler::items).toList();
    Code key = head.equals("switch") ? at(compile(form.get(1), types), Type.INT) : null;
    List<Code> arms =
        clauses.stream().map(clause -> body(clause.subList(1, clause.size()), types)).toList();
    List<Datum> heads =
        clauses.stream().limit(clauses.size() - 1L).map(clause -> clause.get(0)).toList();
    List<Code> tests =
        key != null
            ? List.of()
            : heads.stream().map(test -> at(compile(test, types), Type.BOOL)).toList();
    Type type = arms.stream().map(Code::type).reduce(Type.DYN, Type::meet);
    return new Code(
        form,
        type,
        values -> {
          Long chosen = key == null ? null : (Long) key.run.apply(values);
          IntPredicate passes =
              i ->
                  key == null
                      ? (boolean) tests.get(i).run.apply(values)
                      : items(heads.get(i)).stream().anyMatch(each -> each.isName("" + chosen));
          return at(
                  arms.get(
                      IntStream.range(0, heads.size())
                          .filter(passes)
                          .findFirst()
                          .orElse(heads.size())),
                  type)
              .run
              .apply(values);
        });
  }

  private Code call(Datum.Group form, Map<String, Type> types) {
    Code callee = known(compile(form.get(0), types), "->", form.size());
    List<Code> arguments =
        IntStream.range(1, form.size())
            .mapToObj(i -> at(compile(form.get(i), types), callee.type.parts.get(i - 1)))
            .toList();
    return new Code(
        form,
        callee.type.last(),
        values -> ((Procedure) callee.run.apply(values)).call(all(arguments, values)));
  }

  private Code primitive(Datum.Group form, String name, Map<String, Type> types) {
    boolean isNot = name.equals("not");
    List<Code> operands =
        form.from(1).stream()
            .map(each -> at(compile(each, types), isNot ? Type.BOOL : Type.INT))
            .toList();
    return new Code(
        form,
        isNot || name.matches("[<=>]+") ? Type.BOOL : Type.INT,
        values -> {
          List<Object> given = all(operands, values);
          return isNot
              ? (Object) !(boolean) given.get(0)
              : compute(name, (long) given.get(0), (long) given.get(given.size() - 1));
        });
  }

  private Object compute(String name, long a, long b) {
    return switch (name) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "%/", "quotient" -> a / b;
      case "%%" -> fault == Fault.WRONG_REMAINDER ? Math.floorMod(a, b) : a % b;
      case "%<<" -> a << b;
      case "%>>" -> a >> b;
      case "binary-and" -> a & b;
      case "binary-or" -> a | b;
      case "binary-xor" -> a ^ b;
      case "binary-not" -> ~a;
      default -> name.contains(a < b ? "<" : a > b ? ">" : "=");
    };
  }
}
