package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.GETFIELD;

import gtlc.backend.abi.Kind;
import gtlc.backend.abi.Layout;
import gtlc.backend.abi.Library;
import gtlc.backend.abi.Linkage;
import gtlc.backend.abi.Member;
import gtlc.backend.abi.Signature;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.closed.Lambda;
import gtlc.backend.ir.represented.Protocol;
import gtlc.backend.ir.represented.Rep;
import gtlc.backend.ir.represented.Routine;
import gtlc.backend.ir.represented.Scalar;
import gtlc.backend.ir.represented.Variant;
import gtlc.backend.ir.represented.Vector;
import gtlc.runtime.value.Tags;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;

/**
 * The classes of tuples, boxes, signatures, closures and wrappers. It remembers which of them the
 * code has asked for. As a visitor, it names the class of a representation.
 */
final class ValueClasses implements Rep.Visitor<String> {
  private static final String WRAP = "(" + Library.type(Library.CHAIN) + ")" + Library.OBJECT;

  private final Map<Variant, Layout> layouts = new LinkedHashMap<>();
  private final Map<Protocol, Signature> signatures = new LinkedHashMap<>();
  private final Set<String> wrapped = new HashSet<>();
  private final Map<Routine, Linkage> routines = new EnumMap<>(Routine.class);

  Layout layout(Variant variant) {
    return layouts.computeIfAbsent(variant, Layout::of);
  }

  Signature signature(Protocol protocol) {
    return signatures.computeIfAbsent(protocol, Signature::of);
  }

  Linkage linkage(Routine routine) {
    return routines.computeIfAbsent(routine, Linkage::of);
  }

  boolean usesTrampoline() {
    return routines.containsKey(Routine.IS_SUSPENDED) || routines.containsKey(Routine.SUSPEND);
  }

  @Override
  public String visit(Scalar scalar) {
    return Kind.of(scalar).boxClass;
  }

  @Override
  public String visit(Variant variant) {
    return layout(variant).className();
  }

  @Override
  public String visit(Vector vector) {
    return Kind.of(vector.element()).arrayDescriptor();
  }

  @Override
  public String visit(Protocol protocol) {
    return signature(protocol).className();
  }

  /** Adds the layouts and the signatures, of which many representations may share one. */
  void addTo(Map<String, ClassBuilder> classes) {
    for (Layout layout : layouts.values()) {
      classes.computeIfAbsent(layout.className(), first -> record(layout));
    }
    for (Signature signature : signatures.values()) {
      classes.computeIfAbsent(signature.className(), first -> abstractClosure(signature));
    }
  }

  /** The class of a closure, without its code. */
  ClassBuilder closure(Lambda lambda, Layout layout) {
    String superName =
        lambda.role() == Lambda.Role.SUSPENSION
            ? Library.SUSPENDED_CALL
            : signature(lambda.protocol()).className();
    ClassBuilder builder = new ClassBuilder(layout.className(), superName, ACC_FINAL);
    builder.factory(layout, ACC_FINAL);
    if (lambda.role() == Lambda.Role.WRAPPER) {
      wrapped.add(superName);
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

  /** Declares both forms of {@code apply}. A closure has just the one that its family uses. */
  private ClassBuilder abstractClosure(Signature signature) {
    String name = signature.className();
    ClassBuilder builder = new ClassBuilder(name, Library.CLOSURE, ACC_ABSTRACT);
    builder.constructor(new Layout(name, signature.tag(), List.of()), 0);
    builder.tag(signature.tag());
    builder.declare(ACC_PUBLIC | ACC_ABSTRACT, signature.apply(false)).visitEnd();
    builder.declare(ACC_PUBLIC | ACC_ABSTRACT, signature.apply(true)).visitEnd();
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

  private static ClassBuilder record(Layout layout) {
    boolean isBox = layout.tag() == Tags.BOX;
    ClassBuilder builder =
        new ClassBuilder(layout.className(), isBox ? Library.TAGGED : Library.TUPLE, ACC_FINAL);
    builder.factory(layout, isBox ? 0 : ACC_FINAL);
    builder.tag(layout.tag());
    if (!isBox) {
      builder.method(ACC_PUBLIC, "field", "(I)" + Library.OBJECT, out -> boxedField(layout, out));
      String takesFields = "(" + Library.OBJECTS + ")" + Library.OBJECT;
      builder.method(ACC_PUBLIC, "with", takesFields, out -> withFields(layout, out));
    }
    return builder;
  }

  private static void boxedField(Layout layout, Assembler out) {
    List<Label> cases = Lists.map(layout.fields(), field -> new Label());
    int last = cases.size() - 1;
    out.load(Kind.INT, 1);
    out.code().visitTableSwitchInsn(0, last, cases.get(last), cases.toArray(new Label[0]));
    for (int i = 0; i <= last; i++) {
      out.mark(cases.get(i));
      out.load(Kind.REFERENCE, 0);
      out.field(GETFIELD, layout.field(i));
      out.box(layout.fields().get(i));
      if (i < last) {
        out.plain(ARETURN);
      }
    }
  }

  private static void withFields(Layout layout, Assembler out) {
    for (int i = 0; i < layout.fields().size(); i++) {
      out.load(Kind.REFERENCE, 1);
      out.constant(i);
      out.plain(AALOAD);
      out.unbox(layout.fields().get(i));
    }
    out.call(layout.factory());
  }
}
