package gtlc.lab.corpus;

import gtlc.lab.engine.Runner;
import gtlc.lab.engine.Subject;
import gtlc.lab.features.Dialect;
import gtlc.lab.foreign.Rendition;
import gtlc.lab.generate.Generator;
import java.util.function.Predicate;

/** The programs of a seed, written in the dialect of the generator's features. */
public record Supply(Generator generator, long seed) {
  /** A generated program that ends at all ends long before this many steps. */
  public static final long STEPS = 1_000_000;

  /** Only a run shows whether a program is within what another dialect defines. */
  public Subject program(int number) {
    return dialect() == Dialect.GTLC
        ? Subject.of(generator.program(seed, number))
        : render(first(number, program -> render(program).obstacle() == null)).subject();
  }

  /** The first attempt at a program that suits, as the generator writes it. */
  Subject first(int number, Predicate<Subject> suits) {
    for (int attempt = 0; ; attempt++) {
      Subject program = Subject.of(generator.program(seed, number, attempt));
      if (suits.test(program)) {
        return program;
      }
    }
  }

  Rendition render(Subject program) {
    return Rendition.of(program, dialect(), Runner.IN_THIS_PROCESS, STEPS);
  }

  private Dialect dialect() {
    return generator.features().dialect();
  }
}
