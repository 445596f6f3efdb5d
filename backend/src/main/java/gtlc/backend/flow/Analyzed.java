package gtlc.backend.flow;

import gtlc.backend.ir.Atom.Var;
import gtlc.backend.ir.Form;
import gtlc.backend.ir.Level;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.core.CorePrinter;
import gtlc.backend.ir.core.CoreProgram;
import gtlc.backend.ir.core.StaticType;
import gtlc.backend.ir.core.TypeTags;
import gtlc.runtime.value.Tags;

/** A Core program with its flows. It prints each ★ with the ground types that reach it. */
public record Analyzed(CoreProgram program, Flow flow) implements Form {
  public static Analyzed of(CoreProgram program, Level level) {
    return new Analyzed(program, new Flow(program, level));
  }

  @Override
  public String print() {
    return new FlowPrinter(flow).print("function", program.main()).text();
  }

  @Override
  public void check() {
    program.check();
  }

  /** Prints Core with what the analysis found. */
  public static class FlowPrinter extends CorePrinter {
    private final Flow flow;

    public FlowPrinter(Flow flow) {
      this.flow = flow;
    }

    @Override
    protected final String describe(Var variable) {
      if (StaticType.of(variable).tag() != TypeTags.ANY || !flow.isReached(variable)) {
        return super.describe(variable);
      }
      return "Dyn{" + String.join(", ", Lists.map(flow.of(variable).tags(), Tags::name)) + "}";
    }
  }
}
