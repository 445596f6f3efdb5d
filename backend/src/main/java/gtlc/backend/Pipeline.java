package gtlc.backend;

import gtlc.backend.abi.SizeLimits;
import gtlc.backend.calls.Dispatch;
import gtlc.backend.calls.LastUses;
import gtlc.backend.calls.Loops;
import gtlc.backend.calls.StackPolls;
import gtlc.backend.calls.TailCalls;
import gtlc.backend.calls.Wrappers;
import gtlc.backend.casts.Coercions;
import gtlc.backend.casts.RemainingChecks;
import gtlc.backend.closure.ClosureConversion;
import gtlc.backend.closure.Globals;
import gtlc.backend.closure.Results;
import gtlc.backend.closure.Splitter;
import gtlc.backend.compact.MutableFields;
import gtlc.backend.compact.Packing;
import gtlc.backend.compact.Reuse;
import gtlc.backend.counted.CountedLoops;
import gtlc.backend.emit.ClassGenerator;
import gtlc.backend.flow.Analyzed;
import gtlc.backend.flow.Refinement;
import gtlc.backend.flow.Specializer;
import gtlc.backend.importer.Importer;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.PassRunner;
import gtlc.backend.ir.Passes;
import gtlc.backend.ir.closed.ClosedProgram;
import gtlc.backend.ir.represented.RepresentedProgram;
import gtlc.backend.load.CastProfile;
import gtlc.backend.load.ClassFiles;
import gtlc.backend.lower.Lowering;
import gtlc.backend.optimize.ClosureArguments;
import gtlc.backend.optimize.ConstantArguments;
import gtlc.backend.optimize.LateBoxing;
import gtlc.backend.optimize.Leaves;
import gtlc.backend.optimize.Messages;
import gtlc.backend.optimize.Simplifier;
import gtlc.backend.optimize.Spreading;
import gtlc.castinsert.term.CastProgram;
import java.util.List;

/** The passes of the back end, in order. They recurse, so they need a deep stack. */
public final class Pipeline {
  private static final String EMIT = "emit";

  private final Level level;
  private final PassRunner runner;
  private final SizeLimits limits = new SizeLimits();

  /** For one program. */
  public Pipeline(Level level, PassRunner runner) {
    this.level = level;
    this.runner = runner;
  }

  /** On the Core form. */
  private Passes<CastProgram, Coercions> analysis(boolean counting) {
    return Passes.<CastProgram>none()
        .then("import", program -> Importer.translate(program, level, counting))
        .then("refine", core -> Refinement.refine(core, level))
        .then("flow", core -> Analyzed.of(core, level))
        .then("specialize", Specializer::specialize)
        .then("casts", Coercions::new);
  }

  /** Those, and then the passes on the Represented form. */
  private Passes<CastProgram, RepresentedProgram> optimization(boolean counting) {
    return analysis(counting)
        .then("lower", casts -> Lowering.lower(casts, counting))
        .then("simplify", program -> Simplifier.simplify(program, level))
        .then("messages", program -> Messages.fuse(program, level))
        .then("constants", program -> ConstantArguments.specialize(program, level))
        .then("closures", program -> ClosureArguments.specialize(program, level))
        .then("spread", program -> Spreading.spread(program, level))
        .then("leaves", program -> Leaves.inline(program, level))
        .then("box-late", program -> LateBoxing.delay(program, level))
        .then("pack", program -> Packing.pack(program, level))
        .then("reuse", program -> Reuse.recycle(program, level))
        .then("count", CountedLoops::narrow)
        .then("fields", program -> MutableFields.inline(program, level))
        .then("globals", Globals::assign);
  }

  /** To the Closed form, and on it. These run again if a method comes out too long. */
  private Passes<RepresentedProgram, ClosedProgram> closing() {
    return Passes.<RepresentedProgram>none()
        .then("split", program -> Splitter.split(program, limits))
        .then("results", Results::single)
        .then("close", ClosureConversion::close)
        .then("dispatch", Dispatch::direct)
        .then("loops", program -> Loops.form(program, limits))
        .then("polls", StackPolls::insert)
        .then("tail-calls", TailCalls::rewrite)
        .then("wrappers", Wrappers::add)
        .then("last-uses", LastUses::release);
  }

  /** The passes that give a form, in order. */
  public static List<String> passNames() {
    Pipeline any = new Pipeline(Level.OPTIMIZED, new PassRunner(false, null));
    return Lists.concat(any.optimization(false).names(), any.closing().names());
  }

  public ClassFiles compile(CastProgram program) {
    return compile(program, false);
  }

  /** A build that counts what its casts do, for {@link CastProfile#measure}. */
  public ClassFiles compileCounting(CastProgram program) {
    return compile(program, true);
  }

  /** Lists each check that remains, with the ground types that reach it. */
  public String explainChecks(CastProgram program) {
    return RemainingChecks.describe(analysis(false).run(program, runner));
  }

  private ClassFiles compile(CastProgram program, boolean counting) {
    RepresentedProgram optimized = optimization(counting).run(program, runner);
    while (true) {
      ClosedProgram closed = closing().run(optimized, runner);
      if (limits.lowerForEstimates(closed.methods())) {
        continue;
      }
      ClassGenerator classes = runner.timed(EMIT, () -> new ClassGenerator(closed, level));
      if (!limits.lowerFor(classes.hugeMethods())) {
        return new ClassFiles(runner.timed(EMIT, classes::finish), closed.tables().sites());
      }
    }
  }
}
