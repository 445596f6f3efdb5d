package gtlc.backend;

import gtlc.backend.Node.Definition;
import gtlc.castinsert.term.CastProgram;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The passes of the back end, in order. They recurse, so they need a deep stack. */
record Pipeline(Level level, boolean linting, boolean counting) {
  /** HotSpot does not compile a longer method. */
  private static final int HUGE_METHOD_BYTES = 8000;

  /** In estimated bytes. The limit is halved for as long as some method comes out huge. */
  private static final int FIRST_SIZE_LIMIT = 6000;

  private static final int LAST_SIZE_LIMIT = 200;

  Flow analyze(CastProgram program) {
    Node imported = linted("import", Importer.translate(program, level), false);
    Flow flow = new Flow(imported, level);
    if (level == Level.OPTIMIZED) {
      flow = Specializer.specialize(flow);
      linted("specialization", flow.program, false);
    }
    return flow;
  }

  ClassFiles compile(CastProgram program) {
    Lowered lowered = Lowering.lower(analyze(program), counting);
    Layouts layouts = lowered.layouts();
    Node tree = linted("lowering", lowered.program(), true);
    tree = linted("tuple arguments", TupleArguments.spread(tree, layouts), true);
    tree = linted("tuple elimination", TupleElimination.rewrite(tree, layouts), true);
    tree = linted("counted loops", CountedLoops.narrow(tree, layouts), true);
    Symbol entry = new Symbol("program", Kind.REFERENCE, 1);
    Set<Local> boundOnce = Captures.boundOnce(tree);
    for (int limit = FIRST_SIZE_LIMIT; ; limit /= 2) {
      Definition main = Splitter.split(new Definition(entry, List.of(), tree), limit);
      linted("splitting", main.body(), true);
      Captures captures = new Captures(main, boundOnce);
      Map<Local, Global> globals = Global.assign(captures.globals(), lowered.flatVectors());
      List<Method> methods =
          linted("closure conversion", ClosureConversion.convert(main, captures, globals));
      methods = linted("loops", Loops.form(methods, limit));
      methods = linted("stack polls", StackPolls.insert(methods));
      methods = linted("tail calls", TailCalls.rewrite(methods));
      ClassGenerator classes = new ClassGenerator(program.source().name(), methods);
      if (classes.longestMethod() < HUGE_METHOD_BYTES || limit < LAST_SIZE_LIMIT) {
        return new ClassFiles(
            classes.finish(entry, lowered, globals.values(), counting), lowered.sites().spans());
      }
    }
  }

  private Node linted(String pass, Node program, boolean lowered) {
    if (linting) {
      Lint.check(pass, program, lowered);
    }
    return program;
  }

  private List<Method> linted(String pass, List<Method> methods) {
    if (linting) {
      Lint.check(pass, methods);
    }
    return methods;
  }
}
