package gtlc.backend.emit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import gtlc.backend.abi.Kind;
import gtlc.backend.abi.Library;
import gtlc.backend.abi.Member;
import gtlc.backend.abi.Names;
import gtlc.backend.ir.represented.Tables;
import java.util.Collection;
import java.util.List;
import org.objectweb.asm.Type;

/** The entry point of a program, and the classes that hold its tables and constants. */
final class MainClass {
  private static final String TEXT = "()" + Library.STRING;
  private static final Member LOAD_CLASS =
      new Member("java/lang/Class", "forName", "(" + Library.STRING + ")Ljava/lang/Class;");

  private MainClass() {}

  static ClassBuilder start() {
    return new ClassBuilder(Library.MAIN, Library.COMPILED_MAIN, ACC_PUBLIC | ACC_FINAL);
  }

  /** Adds what makes the class a {@link gtlc.runtime.launch.CompiledMain}. */
  static void complete(
      ClassBuilder main,
      String file,
      Member program,
      Collection<String> globalOwners,
      List<String> earlyClasses) {
    main.method(
        ACC_PUBLIC,
        "<init>",
        "()V",
        out -> {
          out.load(Kind.REFERENCE, 0);
          out.constant(file);
          out.initialize(Library.COMPILED_MAIN, "(" + Library.STRING + ")V");
        });
    main.method(
        ACC_PUBLIC | ACC_STATIC,
        "main",
        "([" + Library.STRING + ")V",
        out -> {
          out.construct(Library.MAIN);
          out.virtual(new Member(Library.MAIN, "launch", "()V"));
        });
    main.field(ACC_STATIC, Library.CONSOLE_FIELD);
    main.method(
        ACC_PROTECTED,
        "evaluate",
        "(" + Library.type(Library.CONSOLE) + ")V",
        out -> {
          out.load(Kind.REFERENCE, 1);
          out.field(PUTSTATIC, Library.CONSOLE_FIELD);
          for (String name : earlyClasses) {
            out.constant(name);
            out.call(LOAD_CLASS);
            out.plain(POP);
          }
          out.call(program);
          out.plain(POP);
        });
    main.method(
        ACC_PROTECTED, "sites", TEXT, out -> out.call(new Member(Library.SITES, "data", TEXT)));
    main.field(ACC_STATIC, Library.STACK_FLAG_FIELD);
    main.method(
        ACC_PROTECTED,
        "askForStackCheck",
        "(Z)V",
        out -> {
          out.load(Kind.BOOLEAN, 1);
          out.field(PUTSTATIC, Library.STACK_FLAG_FIELD);
        });
    main.method(
        ACC_PROTECTED,
        "release",
        "()V",
        out -> globalOwners.forEach(owner -> out.call(new Member(owner, "clear", "()V"))));
  }

  static void addTrampoline(ClassBuilder main) {
    main.constant(Library.TRAMPOLINE_FIELD, out -> out.construct(Library.TRAMPOLINE));
  }

  /** The fields of some globals, and a method that clears them. */
  static void addGlobals(ClassBuilder owner, List<Member> fields) {
    fields.forEach(field -> owner.field(ACC_STATIC, field));
    owner.method(
        ACC_STATIC,
        "clear",
        "()V",
        out -> {
          for (Member field : fields) {
            if (Type.getType(field.descriptor()).getSort() >= Type.ARRAY) {
              out.constant(null);
              out.field(PUTSTATIC, field);
            }
          }
        });
  }

  static ClassBuilder holder(Names.Static global) {
    ClassBuilder holder = ClassBuilder.plain(global.read().owner());
    holder.constant(global.read(), out -> out.field(GETSTATIC, global.written()));
    return holder;
  }

  static ClassBuilder sites(Tables tables) {
    ClassBuilder builder = ClassBuilder.plain(Library.SITES);
    builder.method(ACC_STATIC, "data", TEXT, out -> out.constant(tables.siteData()));
    return builder;
  }

  static ClassBuilder checks(Tables tables) {
    String type = tables.counting() ? Library.COUNTING_CASTS : Library.CASTS;
    ClassBuilder builder = ClassBuilder.plain(Library.CHECKS);
    builder.constant(
        Library.CASTS_FIELD,
        out -> {
          out.code().visitTypeInsn(NEW, type);
          out.plain(DUP);
          out.constant(tables.castData());
          out.initialize(type, "(" + Library.STRING + ")V");
        });
    return builder;
  }
}
