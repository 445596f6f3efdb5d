package gtlc.backend;

import static gtlc.backend.Library.MAIN;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import gtlc.backend.Instruction.Access;
import gtlc.backend.Instruction.Invoke;
import java.util.Collection;
import java.util.List;

/** The entry point of a program, and the classes that hold its tables and constants. */
final class MainClass {
  static final String SUPER = Library.RUNTIME + "launch/CompiledMain";

  /** The names that a function must keep clear of. */
  static final List<String> OWN_METHODS =
      List.of("main", "evaluate", "sites", "release", "clear", "askForStackCheck");

  private static final String TEXT = "()Ljava/lang/String;";
  private static final Invoke LOAD_CLASS =
      new Invoke(true, "java/lang/Class", "forName", "(Ljava/lang/String;)Ljava/lang/Class;");

  private MainClass() {}

  /** Adds what makes the class a {@link gtlc.runtime.launch.CompiledMain}. */
  static void complete(
      ClassBuilder main,
      String file,
      Names.Member program,
      Collection<String> globalOwners,
      List<String> earlyClasses) {
    main.staticField(0, Library.CONSOLE_FIELD);
    main.method(
        ACC_PUBLIC,
        "<init>",
        "()V",
        (code, instructions) -> {
          code.visitVarInsn(ALOAD, 0);
          instructions.text(file);
          code.visitMethodInsn(INVOKESPECIAL, SUPER, "<init>", "(Ljava/lang/String;)V", false);
        });
    main.method(
        ACC_PUBLIC | ACC_STATIC,
        "main",
        "([Ljava/lang/String;)V",
        (code, instructions) -> {
          code.visitTypeInsn(NEW, MAIN);
          code.visitInsn(DUP);
          code.visitMethodInsn(INVOKESPECIAL, MAIN, "<init>", "()V", false);
          instructions.emit(new Invoke(false, MAIN, "launch", "()V"));
        });
    main.method(
        ACC_PROTECTED,
        "evaluate",
        "(" + Library.type(Library.CONSOLE) + ")V",
        (code, instructions) -> {
          Access console = Library.CONSOLE_FIELD;
          code.visitVarInsn(ALOAD, 1);
          code.visitFieldInsn(PUTSTATIC, MAIN, console.name(), console.type());
          for (String name : earlyClasses) {
            instructions.text(name);
            instructions.emit(LOAD_CLASS);
            code.visitInsn(POP);
          }
          instructions.emit(
              new Invoke(true, program.owner(), program.name(), "()" + Library.OBJECT));
          code.visitInsn(POP);
        });
    main.method(
        ACC_PROTECTED,
        "sites",
        TEXT,
        (code, instructions) -> instructions.emit(new Invoke(true, Library.SITES, "data", TEXT)));
    Access flag = Library.STACK_FLAG_FIELD;
    main.staticField(0, flag);
    main.method(
        ACC_PROTECTED,
        "askForStackCheck",
        "(Z)V",
        (code, instructions) -> {
          code.visitVarInsn(ILOAD, 1);
          code.visitFieldInsn(PUTSTATIC, MAIN, flag.name(), flag.type());
        });
    main.method(
        ACC_PROTECTED,
        "release",
        "()V",
        (code, instructions) ->
            globalOwners.forEach(
                owner -> instructions.emit(new Invoke(true, owner, "clear", "()V"))));
  }

  static void addTrampoline(ClassBuilder main) {
    main.constant(
        Library.TRAMPOLINE_FIELD,
        (code, instructions) -> {
          code.visitTypeInsn(NEW, Library.TRAMPOLINE);
          code.visitInsn(DUP);
          code.visitMethodInsn(INVOKESPECIAL, Library.TRAMPOLINE, "<init>", "()V", false);
        });
  }

  /** The fields of some globals, and a method that clears them. */
  static void addGlobals(ClassBuilder owner, List<Global> globals) {
    for (Global global : globals) {
      owner.staticField(0, global.write());
    }
    owner.method(
        ACC_STATIC,
        "clear",
        "()V",
        (code, instructions) -> {
          for (Global global : globals) {
            if (global.kind() == Kind.REFERENCE) {
              instructions.constant(null);
              instructions.emit(global.write());
            }
          }
        });
  }

  static ClassBuilder holder(Global global) {
    Access constant = global.read();
    ClassBuilder holder = plain(constant.owner());
    holder.constant(
        constant,
        (code, instructions) ->
            code.visitFieldInsn(GETSTATIC, global.owner(), global.name(), constant.type()));
    return holder;
  }

  static ClassBuilder sites(SiteTable sites) {
    ClassBuilder builder = plain(Library.SITES);
    builder.method(
        ACC_STATIC, "data", TEXT, (code, instructions) -> instructions.text(sites.data()));
    return builder;
  }

  static ClassBuilder checks(CastTable casts, boolean counting) {
    String type = counting ? Library.COUNTING_CASTS : Library.CASTS;
    ClassBuilder builder = plain(Library.CHECKS);
    builder.constant(
        Library.CASTS_FIELD,
        (code, instructions) -> {
          code.visitTypeInsn(NEW, type);
          code.visitInsn(DUP);
          instructions.text(casts.data());
          code.visitMethodInsn(INVOKESPECIAL, type, "<init>", "(Ljava/lang/String;)V", false);
        });
    return builder;
  }

  static ClassBuilder plain(String name) {
    return new ClassBuilder(name, Kind.REFERENCE.boxClass, ACC_PUBLIC | ACC_FINAL);
  }
}
