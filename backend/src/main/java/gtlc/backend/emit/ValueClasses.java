package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.POP;

import gtlc.backend.abi.Declarations;
import gtlc.backend.abi.Kind;
import gtlc.backend.abi.Layout;
import gtlc.backend.abi.Library;
import gtlc.backend.abi.Linkage;
import gtlc.backend.abi.Member;
import gtlc.backend.abi.Signature;
import gtlc.backend.abi.Storage;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.represented.Routine;
import gtlc.runtime.value.Tags;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;

/**
 * Writes the classes of tuples, boxes, signatures, closures and wrappers that the code asked for.
 */
final class ValueClasses {
  private static final String WRAP = "(" + Library.type(Library.CHAIN) + ")" + Library.OBJECT;

  private final Declarations declarations;
  private final Map<Integer, String> widths = new LinkedHashMap<>();

  private final Set<String> wrapped = new HashSet<>();
  private final Map<Routine, Linkage> routines = new EnumMap<>(Routine.class);

  private final boolean mergesCasts;

  ValueClasses(Declarations declarations, boolean mergesCasts) {
    this.mergesCasts = mergesCasts;
    this.declarations = declarations;
  }

  /** A superclass of all the tuples of one width, which they get only if some code asks for it. */
  String allTuples(int tag) {
    return widths.computeIfAbsent(tag, first -> Library.PACKAGE + "Tuple" + Tags.size(tag));
  }

  Linkage linkage(Routine routine) {
    return routines.computeIfAbsent(routine, Linkage::of);
  }

  boolean usesTrampoline() {
    return routines.containsKey(Routine.IS_SUSPENDED) || routines.containsKey(Routine.SUSPEND);
  }

  /** Adds the layouts and the signatures, of which many representations may share one. */
  void addTo(Map<String, ClassBuilder> classes) {
    for (Storage storage : declarations.storages()) {
      classes.computeIfAbsent(storage.layout().className(), first -> record(storage));
    }
    widths.forEach(
        (tag, name) -> {
          ClassBuilder builder = new ClassBuilder(name, Library.TUPLE, ACC_ABSTRACT);
          builder.constructor(new Layout(name, tag, List.of()), 0);
          classes.put(name, builder);
        });
    // Both forms of each method are declared. A closure has just those that its family uses.
    Set<String> declared = new HashSet<>();
    for (Signature signature : declarations.signatures()) {
      ClassBuilder builder =
          classes.computeIfAbsent(signature.className(), first -> abstractClosure(signature));
      for (Member method : List.of(signature.apply(false), signature.apply(true))) {
        if (declared.add(method.owner() + method.name() + method.descriptor())) {
          builder.declare(ACC_PUBLIC | ACC_ABSTRACT, method, false).visitEnd();
        }
      }
    }
  }

  /** The class of a closure, without its code. */
  ClassBuilder closure(Lambda lambda) {
    Layout layout = declarations.closure(lambda);
    String superName =
        lambda.role() == Lambda.Role.SUSPENSION
            ? Library.SUSPENDED_CALL
            : declarations.signature(lambda.protocol()).className();
    ClassBuilder builder = new ClassBuilder(layout.className(), superName, ACC_FINAL);
    builder.factory(layout, ACC_FINAL);
    if (lambda.role() == Lambda.Role.WRAPPER) {
      wrapped.add(superName);
    }
    if (lambda.role() == Lambda.Role.WRAPPER && mergesCasts) {
      builder.method(ACC_PUBLIC, "wrap", WRAP, out -> rewrap(layout, out));
    }
    return builder;
  }

  /** Wrapping a wrapper merges the chains, and keeps the original. */
  private static void rewrap(Layout wrapper, Assembler out) {
    for (int i = 0; i < wrapper.fields().size(); i++) {
      out.load(Kind.REFERENCE, 0);
      out.field(GETFIELD, wrapper.field(i));
    }
    out.cast(Library.CHAIN);
    out.load(Kind.REFERENCE, 1);
    String chain = Library.type(Library.CHAIN);
    out.virtual(new Member(Library.CHAIN, "then", "(" + chain + ")" + chain));
    out.call(wrapper.factory());
  }

  private ClassBuilder abstractClosure(Signature signature) {
    String name = signature.className();
    ClassBuilder builder = new ClassBuilder(name, Library.CLOSURE, ACC_ABSTRACT);
    builder.constructor(new Layout(name, signature.tag(), List.of()), 0);
    builder.tag(signature.tag());

    if (wrapped.contains(name)) {
      builder.method(
          ACC_PUBLIC,
          "wrap",
          WRAP,
          out -> {
            out.load(Kind.REFERENCE, 0);
            out.load(Kind.REFERENCE, 1);
            out.call(signature.wrapper().factory());
          });
    }
    return builder;
  }

  private ClassBuilder record(Storage storage) {
    Layout layout = storage.layout();
    boolean isBox = !Tags.isTuple(layout.tag());
    String superName = isBox ? Library.TAGGED : widths.getOrDefault(layout.tag(), Library.TUPLE);
    ClassBuilder builder = new ClassBuilder(layout.className(), superName, ACC_FINAL);
    boolean isWritten = isBox || storage.slots().stream().anyMatch(Storage.Slot::isBox);
    builder.factory(layout, isWritten ? 0 : ACC_FINAL);
    builder.tag(layout.tag());
    if (!isBox) {
      Member field = new Member(builder.name, "field", "(I)" + Library.OBJECT);
      ClassBuilder.method(
          builder.declare(ACC_PUBLIC, field, true),
          field.descriptor(),
          out -> boxedField(storage, out));
      String takesFields = "(" + Library.OBJECTS + ")" + Library.OBJECT;
      builder.method(ACC_PUBLIC, "with", takesFields, out -> withFields(storage, out));
    }
    return builder;
  }

  /** Replaces the tuple or the box on the stack by one of its fields. */
  static void read(Storage storage, int index, Assembler out) {
    Storage.Slot slot = storage.slots().get(index);
    if (slot.index() < 0) {
      out.plain(POP);
      out.constant(slot.constant());
    } else {
      out.field(GETFIELD, storage.layout().field(slot.index()));
    }
    if (slot.isNarrow()) {
      out.plain(I2L);
    }
  }

  private static void boxedField(Storage storage, Assembler out) {
    List<Label> cases = Lists.map(storage.slots(), field -> new Label());
    int last = cases.size() - 1;
    out.load(Kind.INT, 1);
    out.code().visitTableSwitchInsn(0, last, cases.get(last), cases.toArray(new Label[0]));
    for (int i = 0; i <= last; i++) {
      out.mark(cases.get(i));
      if (storage.slots().get(i).isBox()) {
        out.call(new Member(Library.TUPLE, "inlinedBox", "()" + Library.OBJECT));
      } else {
        out.load(Kind.REFERENCE, 0);
        read(storage, i, out);
        out.box(storage.slots().get(i).type().kind());
      }
      if (i < last) {
        out.plain(ARETURN);
      }
    }
  }

  private static void withFields(Storage storage, Assembler out) {
    for (int i = 0; i < storage.slots().size(); i++) {
      Storage.Slot slot = storage.slots().get(i);
      if (slot.index() >= 0) {
        out.load(Kind.REFERENCE, 1);
        out.constant(i);
        out.plain(AALOAD);
        out.unbox(slot.type().kind());
        out.castTo(slot.type().descriptor());
      }
      if (slot.isNarrow()) {
        out.plain(L2I);
      }
    }
    out.call(storage.layout().factory());
  }
}
