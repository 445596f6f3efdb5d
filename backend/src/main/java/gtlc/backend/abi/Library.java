package gtlc.backend.abi;

import java.util.List;

/** The names of the runtime's classes, and of the generated ones that every program has. */
public final class Library {
  public static final String RUNTIME = "gtlc/runtime/";
  public static final String CASTS = RUNTIME + "cast/Casts";
  public static final String CELL = RUNTIME + "cast/Cell";
  public static final String CHAIN = RUNTIME + "cast/Chain";
  public static final String CLOSURE = RUNTIME + "cast/Closure";
  public static final String COUNTING_CASTS = RUNTIME + "cast/CountingCasts";
  public static final String GUARD = RUNTIME + "cast/Guard";
  public static final String FAILURE = RUNTIME + "failure/Failure";
  public static final String CONSOLE = RUNTIME + "io/Console";
  public static final String COMPILED_MAIN = RUNTIME + "launch/CompiledMain";
  public static final String DEEP_THREAD = RUNTIME + "launch/DeepThread";
  public static final String PROGRAM_RUN = RUNTIME + "launch/ProgramRun";
  public static final String FRAMES = RUNTIME + "ops/Frames";
  public static final String LOCATED_CONSOLE = RUNTIME + "ops/LocatedConsole";
  public static final String PRIMITIVES = RUNTIME + "ops/Primitives";
  public static final String TRAMPOLINE = RUNTIME + "ops/Trampoline";
  public static final String SUSPENDED_CALL = TRAMPOLINE + "$Call";
  public static final String TUPLES = RUNTIME + "ops/Tuples";
  public static final String VECTORS = RUNTIME + "ops/Vectors";
  public static final String PACKED_VECTORS = RUNTIME + "ops/PackedVectors";
  public static final String SPARES = RUNTIME + "ops/Spares";
  public static final String PRINTER = RUNTIME + "value/Printer";
  public static final String TAGGED = RUNTIME + "value/Tagged";
  public static final String TAGS = RUNTIME + "value/Tags";
  public static final String TUPLE = RUNTIME + "value/Tuple";
  public static final String UNBOXED = RUNTIME + "value/Unboxed";
  public static final String WIDE_TUPLE = RUNTIME + "value/WideTuple";

  public static final String PACKAGE = "program/";
  public static final String MAIN = PACKAGE + "Main";
  public static final String SITES = PACKAGE + "Sites";
  public static final String CHECKS = PACKAGE + "Checks";

  public static final String OBJECT = "Ljava/lang/Object;";
  public static final String OBJECTS = "[" + OBJECT;
  public static final String STRING = "Ljava/lang/String;";

  public static final Member CONSOLE_FIELD = new Member(MAIN, "console", type(CONSOLE));
  public static final Member TRAMPOLINE_FIELD = new Member(MAIN, "TRAMPOLINE", type(TRAMPOLINE));
  public static final Member CASTS_FIELD = new Member(CHECKS, "CASTS", type(CASTS));
  public static final Member STACK_FLAG_FIELD = new Member(MAIN, "checkStack", "Z");

  /** The methods of the main class, whose names a function must keep clear of. */
  static final List<String> MAIN_METHODS =
      List.of("main", "evaluate", "sites", "release", "clear", "askForStackCheck");

  private Library() {}

  /** Whether a method of this name may be the program's, and not one that sets up or clears. */
  public static boolean isProgramCode(String method) {
    return !method.startsWith("<") && !MAIN_METHODS.contains(method);
  }

  public static String type(String className) {
    return "L" + className + ";";
  }
}
