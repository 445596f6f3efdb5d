package gtlc.lab.corpus;

import gtlc.castinsert.term.Strategy;
import gtlc.driver.Driver;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.lab.engine.Subject;
import gtlc.lab.foreign.Rendition;
import gtlc.lab.generate.Generator;
import gtlc.lab.lattice.Lattice;
import gtlc.lab.sexp.Layout;
import gtlc.lab.sexp.ProgramFiles;
import gtlc.lab.sexp.Sexp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes programs that end in their expectations.
 *
 * @param strategies each gets its own copy of every program. With none, it is the default's
 * @param configurations how many looser versions of a program to write, if it has that many
 */
public record Corpus(Supply supply, List<Strategy> strategies, int configurations, Path directory) {
  /** Writes one program and its versions, and gives how many those are in all. */
  public int write(int number) throws IOException {
    String stem = Generator.stem(supply.seed(), number);
    Subject program = supply.first(number, this::canState);
    int written = write(program, stem);
    List<Subject> looser = looser(program, number);
    for (int i = 0; i < looser.size(); i++) {
      written += write(looser.get(i), stem + "-less-" + (i + 1));
    }
    return written;
  }

  private boolean canState(Subject program) {
    return program.underEach(strategies).stream()
        .map(supply::render)
        .allMatch(each -> each.obstacle() == null && Expectations.canState(each.run()));
  }

  /**
   * Spread over the levels of precision. The untyped one makes up for a version that will not do.
   */
  private List<Subject> looser(Subject program, int number) {
    if (configurations == 0) {
      return List.of();
    }
    Lattice lattice = Lattice.of(Driver.typeCheck(program.files()).orElseThrow());
    return Stream.concat(
            lattice.sample(configurations, number).stream(), Stream.of(lattice.untyped()))
        .filter(configuration -> !configuration.equals(lattice.original()))
        .map(configuration -> program.with(configuration.files().map(Corpus::laidOut)))
        .filter(this::canState)
        .limit(configurations)
        .toList();
  }

  /** Loosening leaves gaps where the types were. */
  private static Source laidOut(Source file) {
    return Source.of(
        file.name(), Sexp.read(file.text(), Layout::of) + ProgramFiles.inputLines(file));
  }

  private int write(Subject program, String stem) throws IOException {
    List<Subject> versions = program.underEach(strategies);
    for (Subject version : versions) {
      Rendition rendition = supply.render(version);
      Bundle files = rendition.subject().files();
      String expectations =
          String.join("\n", Expectations.of(rendition.subject(), rendition.run())) + "\n";
      ProgramFiles.save(
          ProgramFiles.withComments(files, expectations),
          directory.resolve(stem + (versions.size() == 1 ? "" : "-" + version.casts())));
    }
    return versions.size();
  }
}
