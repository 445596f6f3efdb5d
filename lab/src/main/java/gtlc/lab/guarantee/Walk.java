package gtlc.lab.guarantee;

import gtlc.driver.TypedTree;
import gtlc.frontend.source.Printable;
import gtlc.frontend.source.Span;
import gtlc.lab.engine.Engine;
import gtlc.lab.engine.Run;
import gtlc.lab.engine.Run.Ending;
import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.lattice.Configuration;
import gtlc.lab.lattice.Lattice;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.runtime.outcome.Text;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The guarantee for a user's program, in every engine, with a report in words. */
public final class Walk {
  /** A lattice of this size is walked whole. */
  private static final int SMALL = 512;

  private static final int LONGEST_COUNT = 15;
  private static final List<Engine> COMPILED = List.of(Engine.O0, Engine.OPTIMIZED);

  /** How a walk ended. */
  public enum Verdict {
    HELD,
    BROKEN,
    INCONCLUSIVE
  }

  /** The text is whole lines, safe to print. */
  public record Result(Verdict verdict, String text) {}

  private final Subject original;
  private final TypedTree program;
  private final Lattice lattice;
  private final Guarantee guarantee;

  /** The program is the subject's typed tree. */
  public Walk(Runner runner, Subject original, TypedTree program, long steps) {
    this.original = original;
    this.program = program;
    this.lattice = Lattice.of(program);
    this.guarantee = new Guarantee(runner, original, lattice, steps);
  }

  /** The original first, and then all the others, or the untyped one and a sample. */
  public List<Configuration> choose(int samples, long seed) {
    if (lattice.size().compareTo(BigInteger.valueOf(SMALL)) <= 0) {
      return lattice.all();
    }
    List<Configuration> chosen = new ArrayList<>(List.of(lattice.original(), lattice.untyped()));
    chosen.addAll(lattice.sample(samples, seed));
    return chosen;
  }

  /** Checks the chosen configurations, and tells of each as it is done. */
  public Result through(List<Configuration> chosen, Runnable progress) {
    for (Configuration configuration : chosen) {
      // The others would most likely use up the budget too, each in turn.
      boolean endless =
          !guarantee.runs().isEmpty() && guarantee.originalRun().ending() == Ending.INCONCLUSIVE;
      if (!guarantee.runs().isEmpty() && original.lackedInput(guarantee.originalRun())) {
        break;
      }
      Optional<Counterexample> broken =
          endless ? guarantee.typeCheck(configuration) : guarantee.add(configuration, COMPILED);
      if (broken.isPresent()) {
        return broken(broken.get());
      }
      progress.run();
    }
    String size = lattice.size().toString();
    String all = size.length() > LONGEST_COUNT ? "over 10^" + (size.length() - 1) : size;
    String scope =
        size.equals(String.valueOf(chosen.size()))
            ? (chosen.size() == 1 ? "the only configuration" : "all " + all + " configurations")
            : "a sample of " + chosen.size() + " of the " + all + " configurations";
    return conclude(scope, guarantee.cure());
  }

  /** Checks one other program, which must be a {@link Loosening} of the original. */
  public Result against(TypedTree less) {
    Optional<Counterexample> broken =
        guarantee
            .add(lattice.original(), COMPILED)
            .or(() -> guarantee.addLooser(less.files(), COMPILED));
    if (broken.isPresent()) {
      return broken(broken.get());
    }
    Configuration alike =
        Loosening.lostParts(less, program).map(lattice::without).orElse(lattice.untyped());
    List<Span> cure = count(Ending.BLAME) == 1 ? guarantee.cureWithin(alike) : List.of();
    return conclude("this program and " + Text.revealed(less.source().name()), cure);
  }

  private Result conclude(String scope, List<Span> cure) {
    if (original.lackedInput(guarantee.originalRun())) {
      return new Result(
          Verdict.INCONCLUSIVE,
          Text.revealed(original.name()) + ": inconclusive: " + Subject.NO_INPUT + "\n");
    }
    List<Run> unfinished = guarantee.unfinished();
    StringBuilder text = new StringBuilder(Text.revealed(original.name()));
    text.append(unfinished.isEmpty() ? ": the guarantee held on " : ": inconclusive on ");
    text.append(scope)
        .append(original.underStrategy())
        .append("\n  static:  each type-checks\n  dynamic: ");
    text.append(count(Ending.VALUE)).append(" finished, ");
    text.append(count(Ending.BLAME)).append(" blamed, ");
    text.append(count(Ending.RUNTIME_ERROR)).append(" had a run-time error");
    if (unfinished.isEmpty()) {
      text.append("\n  engines: the interpreter, and compiled code at both levels\n");
    } else {
      text.append(", ").append(unfinished.size()).append(" cut short\n");
      text.append(unfinished.get(0).message().indent(4));
    }
    Run run = guarantee.originalRun();
    if (run.ending() == Ending.BLAME) {
      String headline = run.message().lines().findFirst().orElse("");
      text.append("\nAs written, it blames:\n").append(headline).append('\n').append(run.excerpt());
      text.append(
          cure.isEmpty()
              ? "\nNo looser version that was tried runs to its end without blame.\n"
              : "\nThe blame goes if these types become Dyn, and stays if any of them is kept:\n");
      for (Span type : cure) {
        text.append(Text.revealed(type + ": ")).append(Printable.quote(type.text()));
        text.append('\n').append(type.excerpt());
      }
    }
    return new Result(unfinished.isEmpty() ? Verdict.HELD : Verdict.INCONCLUSIVE, text.toString());
  }

  private long count(Ending ending) {
    return guarantee.runs().stream().filter(run -> run.ending() == ending).count();
  }

  private Result broken(Counterexample example) {
    String text =
        Text.revealed(
                original.name()
                    + ": the guarantee is broken"
                    + original.underStrategy()
                    + ": "
                    + example.problem())
            + ("\n" + example.outcomes())
            + (example.more().equals(example.less()) ? "" : listing("more precise", example.more()))
            + listing(example.more().equals(example.less()) ? "failing" : "looser", example.less())
            + "This is a bug in gtlc. Please report it, with the command and the program.\n";
    return new Result(Verdict.BROKEN, text);
  }

  private String listing(String role, Subject version) {
    if (version.equals(original) || !version.name().equals(original.name())) {
      return "  the " + role + " program is " + Text.revealed(version.name()) + "\n";
    }
    StringBuilder text = new StringBuilder("  the " + role + " program:\n");
    ProgramFiles.listing(version.files())
        .lines()
        .forEach(line -> text.append(Text.revealed(line).indent(4)));
    return text.toString();
  }
}
