package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.ASM9;

import gtlc.backend.abi.Declarations;
import gtlc.backend.abi.Declared;
import gtlc.backend.abi.Kind;
import gtlc.backend.abi.Layout;
import gtlc.backend.abi.Member;
import gtlc.backend.abi.Names;
import gtlc.backend.ir.Atom;
import gtlc.backend.ir.Atom.Constant;
import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Expr.Call;
import gtlc.backend.ir.Expr.Closure;
import gtlc.backend.ir.Expr.Do;
import gtlc.backend.ir.Expr.If;
import gtlc.backend.ir.Expr.Jump;
import gtlc.backend.ir.Expr.Loop;
import gtlc.backend.ir.Expr.Switch;
import gtlc.backend.ir.Expr.Values;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.closed.Method;
import gtlc.backend.ir.represented.Represented;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * The bytecode of methods: their control flow and their local variables. Whatever emits code tells
 * whether the code after it can be reached.
 */
final class MethodEmitter {
  /** Where a body of a loop starts, and its parameters with their slots. */
  private record Target(Label start, List<Var> parameters, List<Integer> slots) {}

  private final Names names;
  private final Declarations declarations;
  private final ValueClasses classes;
  private final Nesting nesting = new Nesting();
  private final Slots slots = new Slots();
  private final SideTable<Target> targets = new SideTable<>();

  // Of the method that is being written.
  private Assembler out = new Assembler(new MethodVisitor(ASM9) {});
  private String file = "";
  private int line;

  MethodEmitter(Names names, Declarations declarations, ValueClasses classes) {
    this.declarations = declarations;
    this.names = names;
    this.classes = classes;
  }

  /** Writes the code of a method, and gives its size in bytes. */
  int emit(Method method, MethodVisitor code) {
    out = new Assembler(code);
    file = Names.file(method.symbol());
    line = 0;
    nesting.start(method);
    Names.Entry entry = names.method(method.symbol());
    slots.start(method.code().parameters(), entry.parameters());
    code.visitCode();
    markLine(method.symbol().span());
    block(method.body(), Destination.returning(entry.result()));
    Label end = new Label();
    out.mark(end);
    code.visitMaxs(0, 0);
    code.visitEnd();
    return end.getOffset();
  }

  private boolean block(Block<Closed> block, Destination destination) {
    int mark = slots.mark();
    List<Nesting.Item> items = nesting.items(block);
    for (int i = 0; i < items.size() - 1; i++) {
      bind(items.get(i));
    }
    boolean goesOn = emit(items.get(items.size() - 1), destination);
    slots.free(mark);
    return goesOn;
  }

  private void bind(Nesting.Item item) {
    List<Var> variables = item.variables();
    if (variables.size() > 1) {
      emit(item, Destination.push(Declared.OBJECT));
      for (int i = variables.size() - 1; i >= 0; i--) {
        receive(variables.get(i));
      }
    } else if (nesting.uses(variables.get(0)) == 0) {
      emit(item, Destination.DISCARD);
    } else {
      emit(item, Destination.push(declarations.of(variables.get(0))));
      store(variables.get(0));
    }
  }

  /** One of several values on the stack. */
  private void receive(Var variable) {
    if (nesting.uses(variable) == 0) {
      Destination.DISCARD.finish(Declared.of(Kind.of(variable)), out);
    } else {
      out.castTo(declarations.of(variable).descriptor());
      store(variable);
    }
  }

  private void store(Var variable) {
    out.store(Kind.of(variable), slots.allocate(variable, declarations.of(variable)));
  }

  private boolean emit(Nesting.Item item, Destination destination) {
    return item.expr().accept(new Emission(item, destination));
  }

  private boolean emit(Atom atom, Destination destination) {
    Nesting.Item item = nesting.nested(atom);
    if (item != null) {
      return emit(item, destination);
    } else if (atom instanceof Constant constant) {
      return destination.finish(constant, out);
    } else if (destination.use() == Destination.Use.DISCARD) {
      return true;
    }
    out.load(Kind.of(atom), slots.of((Var) atom));
    return destination.finish(slots.type((Var) atom), out);
  }

  /** A class file names one source file, and has 16 bits for a line. */
  private void markLine(@Nullable Span span) {
    if (span != null
        && span.line() != line
        && span.line() <= Character.MAX_VALUE
        && span.source().name().equals(file)) {
      line = span.line();
      Label here = new Label();
      out.mark(here);
      out.code().visitLineNumber(line, here);
    }
  }

  /** One expression on its way to its destination. */
  private final class Emission implements Expr.Visitor<Closed, Boolean>, Operands {
    private final Nesting.Item item;
    private final List<Atom> operands;
    private final Destination destination;
    private @Nullable Span span;

    Emission(Nesting.Item item, Destination destination) {
      this.item = item;
      this.operands = item.expr().operands();
      this.destination = destination;
    }

    @Override
    public int count() {
      return operands.size();
    }

    @Override
    public void push(int index, Declared type) {
      take(index, Destination.push(type));
    }

    @Override
    public Declared type(int index) {
      return operands.get(index) instanceof Var variable && nesting.nested(variable) == null
          ? slots.type(variable)
          : Declared.OBJECT;
    }

    @Override
    public void skip(int index) {
      take(index, Destination.DISCARD);
    }

    private void take(int index, Destination use) {
      emit(operands.get(index), use);
      if (index == operands.size() - 1) {
        finishOperands();
      }
    }

    private void startOperands(@Nullable Span place) {
      span = place;
      if (operands.isEmpty()) {
        finishOperands();
      }
    }

    private void finishOperands() {
      release(List.of());
      markLine(span);
    }

    /** A slot that is about to hold a parameter of a loop is spared. */
    private void release(List<Integer> spared) {
      for (Atom atom : item.released()) {
        if (atom instanceof Var variable
            && nesting.nested(variable) == null
            && !spared.contains(slots.of(variable))) {
          out.constant(null);
          out.store(Kind.REFERENCE, slots.of(variable));
        }
      }
    }

    @Override
    public Boolean visit(Values<Closed> values) {
      if (operands.size() == 1 && item.released().isEmpty()) {
        return emit(operands.get(0), destination);
      }
      pushAll();
      return operands.size() > 1
          || destination.finish(Left.value(type(0)), Kind.of(operands.get(0)), out);
    }

    @Override
    public Boolean visit(Do<Closed> operation) {
      Closed operator = operation.operator();
      if (destination.isBranch() && item.released().isEmpty() && isNot(operator)) {
        return emit(operands.get(0), Destination.branch(!destination.when(), destination.label()));
      }
      startOperands(operation.span());
      Left left =
          operator.accept(
              new OperationEmitter(out, names, declarations, classes, this, destination.type()));
      return destination.finish(left, Kind.of(operator.result()), out);
    }

    private static boolean isNot(Closed operator) {
      return operator instanceof Closed.Plain plain
          && plain.operator() instanceof Represented.Compute compute
          && compute.primitive() == Primitive.NOT;
    }

    @Override
    public Boolean visit(Call<Closed> call) {
      Names.Entry callee = names.method(call.function());
      return call(callee.member(), callee.parameters(), callee.result(), call.span());
    }

    @Override
    public Boolean visit(Closure<Closed> closure) {
      Layout layout = names.closure(closure.function());
      return call(layout.factory(), layout.fields(), layout.type(), null);
    }

    private boolean call(
        Member method, List<Declared> takes, Declared gives, @Nullable Span place) {
      startOperands(place);
      for (int i = 0; i < takes.size(); i++) {
        push(i, takes.get(i));
      }
      out.call(method);
      return destination.finish(gives, out);
    }

    @Override
    public Boolean visit(If<Closed> branch) {
      release(List.of());
      Label end = new Label();
      Boolean yes = destination.isBranch() ? answer(branch.then()) : null;
      Boolean known = (yes == null && destination.isBranch()) ? answer(branch.otherwise()) : yes;
      boolean goesOn;
      if (known != null) {
        // An `and` or an `or`, which makes no boolean on its way.
        Label decided = known == destination.when() ? destination.label() : end;
        emit(branch.test(), Destination.branch(yes != null, decided));
        goesOn = block(yes != null ? branch.otherwise() : branch.then(), destination);
        goesOn |= known != destination.when();
      } else {
        Label otherwise = new Label();
        emit(branch.test(), Destination.branch(false, otherwise));
        goesOn = arm(branch.then(), end);
        out.mark(otherwise);
        goesOn |= block(branch.otherwise(), destination);
      }
      out.mark(end);
      return goesOn;
    }

    private static @Nullable Boolean answer(Block<Closed> block) {
      if (block.steps().isEmpty()
          && block.result() instanceof Values<Closed> values
          && values.operands().get(0) instanceof Constant constant) {
        return (Boolean) constant.value();
      }
      return null;
    }

    private boolean arm(Block<Closed> block, Label end) {
      boolean goesOn = block(block, destination);
      if (goesOn) {
        out.jump(end);
      }
      return goesOn;
    }

    private boolean arms(List<Label> starts, List<Block<Closed>> blocks, IntConsumer prepare) {
      Label end = new Label();
      boolean goesOn = false;
      for (int i = 0; i < blocks.size(); i++) {
        out.mark(starts.get(i));
        prepare.accept(i);
        goesOn |=
            i < blocks.size() - 1 ? arm(blocks.get(i), end) : block(blocks.get(i), destination);
      }
      out.mark(end);
      return goesOn;
    }

    @Override
    public Boolean visit(Switch<Closed> choice) {
      release(List.of());
      List<Label> starts = Lists.map(choice.blocks(), block -> new Label());
      int mark = slots.mark();
      int key;
      if (choice.key() instanceof Var variable && nesting.nested(variable) == null) {
        key = slots.of(variable);
      } else {
        emit(choice.key(), Destination.push(Declared.of(Kind.LONG)));
        key = slots.reserve(Kind.LONG);
        out.store(Kind.LONG, key);
      }
      out.dispatch(key, choice.cases(), starts);
      slots.free(mark);
      return arms(starts, choice.blocks(), index -> {});
    }

    /** A variable that is used only to start the loop hands its slot on. */
    @Override
    public Boolean visit(Loop<Closed> loop) {
      int mark = slots.mark();
      Map<Var, Integer> places = new HashMap<>();
      for (int i = 0; i < operands.size(); i++) {
        if (operands.get(i) instanceof Var given
            && nesting.nested(given) == null
            && nesting.uses(given) == 1
            && slots.isOfThisTurn(given)) {
          places.put(loop.entry().parameters().get(i), slots.of(given));
        }
      }
      for (Definition<Closed> body : loop.bodies()) {
        List<Integer> own =
            Lists.map(
                body.parameters(),
                each -> places.computeIfAbsent(each, first -> slots.reserve(Kind.of(each))));
        targets.put(body.symbol(), new Target(new Label(), body.parameters(), own));
      }
      assign(targets.require(loop.entry().symbol()));
      int outer = slots.startTurnsAt(mark);
      List<Label> starts = Lists.map(loop.bodies(), body -> targets.require(body.symbol()).start());
      boolean goesOn = arms(starts, loop.blocks(), index -> enter(loop.bodies().get(index)));
      slots.startTurnsAt(outer);
      slots.free(mark);
      return goesOn;
    }

    private void enter(Definition<Closed> body) {
      List<Integer> own = targets.require(body.symbol()).slots();
      for (int i = 0; i < own.size(); i++) {
        Var parameter = body.parameters().get(i);
        slots.place(parameter, declarations.of(parameter), own.get(i));
      }
    }

    @Override
    public Boolean visit(Jump<Closed> jump) {
      Target target = targets.require(jump.target());
      assign(target);
      out.jump(target.start());
      return false;
    }

    /** All the operands are computed before any parameter changes. */
    private void assign(Target target) {
      List<Integer> changed = new ArrayList<>();
      for (int i = 0; i < operands.size(); i++) {
        Declared type = declarations.of(target.parameters().get(i));
        if (!(operands.get(i) instanceof Var same
            && nesting.nested(same) == null
            && slots.of(same) == target.slots().get(i)
            && slots.type(same).descriptor().equals(type.descriptor()))) {
          emit(operands.get(i), Destination.push(type));
          changed.add(i);
        }
      }
      release(target.slots());
      for (int i = changed.size() - 1; i >= 0; i--) {
        out.store(Kind.of(operands.get(changed.get(i))), target.slots().get(changed.get(i)));
      }
    }
  }
}
