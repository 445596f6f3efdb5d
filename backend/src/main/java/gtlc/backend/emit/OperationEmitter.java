package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import gtlc.backend.abi.Declarations;
import gtlc.backend.abi.Declared;
import gtlc.backend.abi.JvmLimits;
import gtlc.backend.abi.Kind;
import gtlc.backend.abi.Layout;
import gtlc.backend.abi.Library;
import gtlc.backend.abi.Linkage;
import gtlc.backend.abi.Member;
import gtlc.backend.abi.Names;
import gtlc.backend.abi.Signature;
import gtlc.backend.abi.Storage;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.closed.Closed;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Represented;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.represented.Word;
import gtlc.runtime.value.Tags;
import java.util.Iterator;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * The code of one operation.
 *
 * @param wanted the type that a reference which it gives will be cast to
 */
record OperationEmitter(
    Assembler out,
    Names names,
    Declarations declarations,
    ValueClasses classes,
    Operands operands,
    Declared wanted)
    implements Closed.Visitor<Left>, Represented.Visitor<Left> {
  @Override
  public Left visit(Closed.Plain plain) {
    return plain.operator().accept(this);
  }

  @Override
  public Left visit(Closed.Captured captured) {
    Layout closure = declarations.closure(captured.lambda());
    operands.push(0, closure.type());
    out.field(GETFIELD, closure.field(captured.index()));
    return Left.value(closure.fields().get(captured.index()));
  }

  @Override
  public Left visit(Closed.IsClosure test) {
    operands.push(0);
    out.code().visitTypeInsn(INSTANCEOF, declarations.closure(test.lambda()).className());
    return Left.test(IFNE);
  }

  @Override
  public Left visit(Closed.AsClosure known) {
    return same();
  }

  @Override
  public Left visit(Closed.CountedApply apply) {
    return apply(apply.protocol(), true);
  }

  @Override
  public Left visit(Closed.Poll poll) {
    Label done = new Label();
    out.field(GETSTATIC, Library.STACK_FLAG_FIELD);
    out.jump(IFNE, false, done);
    out.call(new Member(Library.PROGRAM_RUN, "checkStack", "()V"));
    out.mark(done);
    return Left.NOTHING;
  }

  @Override
  public Left visit(Closed.Release release) {
    throw new IllegalStateException("a release belongs to the expression after it");
  }

  @Override
  public Left visit(Represented.Compute compute) {
    return new PrimitiveEmitter(out, compute, operands).emit();
  }

  @Override
  public Left visit(Word word) {
    operands.pushAll();
    return switch (word) {
      case NARROW -> plain(L2I);
      case WIDEN -> plain(I2L);
      case ADD -> plain(IADD);
      case SUBTRACT -> plain(ISUB);
      case MULTIPLY -> plain(IMUL);
      case LESS -> Left.test(IF_ICMPLT);
    };
  }

  @Override
  public Left visit(Represented.Convert convert) {
    if (convert.from().isReference() && convert.to().isReference()) {
      return same();
    }
    operands.push(0);
    out.box(Kind.of(convert.from()));
    out.unbox(Kind.of(convert.to()));
    return Left.VALUE;
  }

  @Override
  public Left visit(Represented.Make make) {
    Storage storage = declarations.storage(make.variant());
    for (int i = 0; i < operands.count(); i++) {
      Storage.Slot slot = storage.slots().get(i);
      if (slot.index() < 0) {
        operands.skip(i);
      } else {
        operands.push(i, slot.type());
      }
      if (slot.isNarrow()) {
        out.plain(L2I);
      }
    }
    out.call(storage.layout().factory());
    return Left.value(storage.layout().type());
  }

  @Override
  public Left visit(Represented.Get get) {
    Storage storage = declarations.storage(get.variant());
    operands.push(0, storage.layout().type());
    ValueClasses.read(storage, get.index(), out);
    Storage.Slot slot = storage.slots().get(get.index());
    return Left.value(slot.type());
  }

  @Override
  public Left visit(Represented.Select select) {
    operands.push(0);
    Label done = new Label();
    for (Iterator<Variant> rest = select.variants().iterator(); rest.hasNext(); ) {
      Represented.Get field = new Represented.Get(rest.next(), select.index());
      Label next = new Label();
      if (rest.hasNext()) {
        out.plain(DUP);
        out.jump(is(new Represented.Is(field.variant().tag(), field.variant())), false, next);
      }
      get(field);
      if (Kind.of(field.result()) != Kind.of(select.result())) {
        out.box(Kind.of(field.result()));
        out.unbox(Kind.of(select.result()));
      }
      if (rest.hasNext()) {
        out.jump(done);
      }
      out.mark(next);
    }
    out.mark(done);
    return Left.VALUE;
  }

  @Override
  public Left visit(Represented.RequireField require) {
    operands.push(0);
    Label done = new Label();
    List<String> passing =
        require.index() == 0 && require.variants().size() > 1
            ? List.of(Library.TUPLE)
            : Lists.map(require.variants(), declarations::visit);
    for (String className : passing) {
      out.plain(DUP);
      out.code().visitTypeInsn(INSTANCEOF, className);
      out.jump(IFNE, true, done);
    }
    out.constant(require.index());
    out.constant(require.label());
    out.call(classes.linkage(Routine.PROJECT_FIELD).method());
    out.mark(done);
    out.plain(POP);
    return Left.NOTHING;
  }

  @Override
  public Left visit(Represented.SetField set) {
    Storage storage = declarations.storage(set.variant());
    Storage.Slot slot = storage.slots().get(set.index());
    operands.push(0, storage.layout().type());
    operands.push(1, slot.type());
    out.field(PUTFIELD, storage.layout().field(slot.index()));
    return Left.NOTHING;
  }

  @Override
  public Left visit(Represented.OnVector use) {
    String element = Kind.of(use.vector().element()).descriptor;
    String array = declarations.visit(use.vector());
    if (use.access() == Represented.OnVector.Access.MAKE) {
      operands.pushAll();
    } else {
      pushOn(array);
    }
    return switch (use.access()) {
      case MAKE -> vectors(use, "make", "(J" + element + "I)" + Library.OBJECT);
      case GET -> vectors(use, "get", "(" + array + "JI)" + element);
      case SET -> vectors(use, "set", "(" + array + "J" + element + "I)V");
      case LENGTH -> {
        out.plain(ARRAYLENGTH);
        yield plain(I2L);
      }
    };
  }

  @Override
  public Left visit(Represented.Is test) {
    operands.push(0);
    return Left.test(is(test));
  }

  @Override
  public Left visit(Represented.Check check) {
    Declared type = check.ways().isEmpty() ? Declared.OBJECT : operands.type(0);
    operands.push(0);
    Label done = new Label();
    for (List<Represented.Check.Probe> way : check.ways()) {
      Label next = new Label();
      for (int i = 0; i < way.size(); i++) {
        out.plain(DUP);
        way.get(i).path().forEach(this::get);
        boolean isLast = i == way.size() - 1;
        out.jump(is(way.get(i).test()), isLast, isLast ? done : next);
      }
      out.mark(next);
    }
    out.field(GETSTATIC, Library.CASTS_FIELD);
    out.constant(check.cast());
    String takes = Library.OBJECT + Library.type(Library.CASTS) + "I";
    out.call(new Member(Library.CASTS, "apply", "(" + takes + ")" + Library.OBJECT));
    out.castTo(type.descriptor());
    out.mark(done);
    return Left.value(type);
  }

  @Override
  public Left visit(Represented.Apply apply) {
    return apply(apply.protocol(), false);
  }

  @Override
  public Left visit(Routine routine) {
    Linkage linkage = classes.linkage(routine);
    Iterator<String> takes = linkage.takes().iterator();
    Member implicit = linkage.implicit();
    if (implicit != null) {
      out.field(GETSTATIC, implicit);
      String taken = takes.next();
      if (!taken.equals(implicit.descriptor())) {
        out.castTo(taken);
      }
    }
    for (int i = 0; i < operands.count(); i++) {
      operands.push(i);
      out.castTo(takes.next());
    }
    if (linkage.isStatic()) {
      out.call(linkage.method());
    } else {
      out.virtual(linkage.method());
    }
    return routine.result() == Scalar.UNIT ? Left.NOTHING : Left.VALUE;
  }

  @Override
  public Left visit(Represented.ReadGlobal read) {
    Names.Static global = names.global(read.global());
    out.field(GETSTATIC, global.read());
    return Left.value(global.type());
  }

  @Override
  public Left visit(Represented.WriteGlobal write) {
    Names.Static global = names.global(write.global());
    operands.push(0, global.type());
    out.field(PUTSTATIC, global.written());
    if (global.hasHolder()) {
      // This loads the holder. See Note [Returning from a deep recursion].
      out.field(GETSTATIC, global.read());
      out.plain(Kind.of(write.global().rep()).slots() == 2 ? POP2 : POP);
    }
    return Left.NOTHING;
  }

  /** The operand itself, which may have the wanted type already. */
  private Left same() {
    operands.push(0, wanted);
    return Left.value(wanted);
  }

  private Left plain(int opcode) {
    out.plain(opcode);
    return Left.VALUE;
  }

  /** Pushes the operands, with the first as an object of this class. */
  private void pushOn(String className) {
    operands.push(0, Declared.ofClass(className));
    for (int i = 1; i < operands.count(); i++) {
      operands.push(i);
    }
  }

  private Left apply(Protocol protocol, boolean counted) {
    Signature signature = declarations.signature(protocol);
    pushOn(signature.className());
    out.virtual(signature.apply(counted));
    return Left.VALUE;
  }

  private Left vectors(Represented.OnVector use, String name, String descriptor) {
    out.constant(use.site());
    String owner = use.vector().isPacked() ? Library.PACKED_VECTORS : Library.VECTORS;
    out.call(new Member(owner, name, descriptor));
    return use.access() == Represented.OnVector.Access.SET ? Left.NOTHING : Left.VALUE;
  }

  private void get(Represented.Get get) {
    Storage storage = declarations.storage(get.variant());
    if (storage.slots().get(get.index()).index() >= 0) {
      out.cast(storage.layout().className());
    }
    ValueClasses.read(storage, get.index(), out);
  }

  /** Tests the value on the stack, and gives the jump that means yes. */
  private int is(Represented.Is test) {
    Rep known = test.known();
    if (test.tag() == Tags.UNIT) {
      return IFNULL;
    } else if (known != null) {
      out.code().visitTypeInsn(INSTANCEOF, known.accept(declarations));
      return IFNE;
    } else if (Tags.isTuple(test.tag()) && !JvmLimits.isWide(Tags.size(test.tag()))) {
      out.code().visitTypeInsn(INSTANCEOF, classes.allTuples(test.tag()));
      return IFNE;
    }
    out.call(new Member(Library.TAGS, "of", "(" + Library.OBJECT + ")I"));
    out.constant(test.tag());
    return IF_ICMPEQ;
  }
}
