package gtlc.backend;

import static gtlc.backend.Library.CHAIN;
import static gtlc.backend.Library.OBJECT;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ILOAD;

import gtlc.backend.Instruction.Invoke;
import gtlc.runtime.value.Tags;
import java.util.List;
import org.objectweb.asm.Label;

/** The classes of tuples, boxes, signatures, closures and wrappers. */
final class ValueClasses {
  private static final String WRAP = "(" + Library.type(CHAIN) + ")" + OBJECT;
  private static final List<Kind> WRAPPER_FIELDS = List.of(Kind.REFERENCE, Kind.REFERENCE);

  private ValueClasses() {}

  static ClassBuilder record(Layout layout) {
    boolean isBox = layout.tag() == Tags.BOX;
    String superName = isBox ? Library.RUNTIME + "value/Tagged" : Library.TUPLE;
    ClassBuilder builder = new ClassBuilder(layout.className(), superName, ACC_FINAL);
    builder.factory(layout.fields(), 0);
    builder.tag(layout.tag());
    if (!isBox) {
      boxedField(builder, layout);
      withFields(builder, layout);
    }
    return builder;
  }

  private static void boxedField(ClassBuilder builder, Layout layout) {
    builder.method(
        ACC_PUBLIC,
        "field",
        "(I)" + OBJECT,
        (code, instructions) -> {
          List<Label> cases = Nodes.map(layout.fields(), field -> new Label());
          int last = cases.size() - 1;
          code.visitVarInsn(ILOAD, 1);
          code.visitTableSwitchInsn(0, last, cases.get(last), cases.toArray(new Label[0]));
          for (int i = 0; i <= last; i++) {
            code.visitLabel(cases.get(i));
            code.visitVarInsn(ALOAD, 0);
            instructions.emit(layout.get(i));
            instructions.box(layout.fields().get(i));
            if (i < last) {
              code.visitInsn(ARETURN);
            }
          }
        });
  }

  private static void withFields(ClassBuilder builder, Layout layout) {
    builder.method(
        ACC_PUBLIC,
        "with",
        "(" + Library.OBJECTS + ")" + OBJECT,
        (code, instructions) -> {
          for (int i = 0; i < layout.fields().size(); i++) {
            code.visitVarInsn(ALOAD, 1);
            instructions.constant(i);
            code.visitInsn(AALOAD);
            instructions.unbox(layout.fields().get(i));
          }
          instructions.emit(layout.make());
        });
  }

  /** Declares both forms of {@code apply}. A closure has just the one that its family uses. */
  static ClassBuilder signature(Signature signature, boolean wrapped) {
    ClassBuilder builder =
        new ClassBuilder(signature.className(), Library.RUNTIME + "cast/Closure", ACC_ABSTRACT);
    builder.constructor(List.of(), 0);
    builder.tag(signature.tag());
    builder.abstractMethod("apply", signature.apply(false));
    builder.abstractMethod("apply", signature.apply(true));
    if (wrapped) {
      builder.method(
          ACC_PUBLIC,
          "wrap",
          WRAP,
          (code, instructions) -> {
            code.visitVarInsn(ALOAD, 0);
            code.visitVarInsn(ALOAD, 1);
            instructions.emit(makeWrapper(signature));
          });
    }
    return builder;
  }

  static ClassBuilder closure(
      String name, Signature signature, List<Method> applies, Names names, EarlyClasses early) {
    ClassBuilder builder = new ClassBuilder(name, signature.className(), ACC_FINAL);
    builder.factory(Nodes.map(applies.get(0).fields(), field -> field.kind), ACC_FINAL);
    for (Method apply : applies) {
      builder.method(apply, "apply", names, early);
    }
    return builder;
  }

  /** Wrapping a wrapper merges the chains, and keeps the original. */
  static ClassBuilder wrapper(Protocol protocol, Names names, EarlyClasses early) {
    Signature signature = protocol.signature;
    Invoke make = makeWrapper(signature);
    List<Method> applies = List.of(Wrappers.apply(protocol, false), Wrappers.apply(protocol, true));
    ClassBuilder builder = closure(make.owner(), signature, applies, names, early);
    builder.method(
        ACC_PUBLIC,
        "wrap",
        WRAP,
        (code, instructions) -> {
          for (int i = 0; i < WRAPPER_FIELDS.size(); i++) {
            code.visitVarInsn(ALOAD, 0);
            code.visitFieldInsn(GETFIELD, make.owner(), Layout.fieldName(i), OBJECT);
          }
          code.visitTypeInsn(CHECKCAST, CHAIN);
          code.visitVarInsn(ALOAD, 1);
          String chain = Library.type(CHAIN);
          instructions.emit(new Invoke(false, CHAIN, "then", "(" + chain + ")" + chain));
          instructions.emit(make);
        });
    return builder;
  }

  private static Invoke makeWrapper(Signature signature) {
    String descriptor = Kind.methodDescriptor(WRAPPER_FIELDS, Kind.REFERENCE);
    return new Invoke(true, signature.className() + "$Wrapper", "of", descriptor);
  }
}
