package gtlc.lab.bench;

import gtlc.castinsert.term.Strategy;
import gtlc.driver.Driver;
import gtlc.driver.TypedTree;
import gtlc.frontend.source.Bundle;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Span;
import gtlc.lab.lattice.Configuration;
import gtlc.lab.lattice.Granularity;
import gtlc.lab.lattice.Lattice;
import gtlc.lab.results.Measurement;
import gtlc.lab.results.Measurement.Boundary;
import gtlc.lab.results.Settings;
import gtlc.lab.results.Subject;
import gtlc.lab.results.Subject.Kind;
import gtlc.lab.sexp.ProgramFiles;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The configurations of one program that are timed or exported, and how results describe them. */
final class Sample {
  private final Bundle files;
  private final Granularity granularity;
  private final Lattice lattice;
  private final List<Configuration> mixed;
  private final String listing;

  /** Where each file's text starts in the listing. */
  private final Map<Source, Integer> starts = new HashMap<>();

  Sample(TypedTree program, Settings settings) {
    files = program.files();
    granularity = settings.design().granularity();
    lattice = Lattice.of(program, granularity);
    mixed = lattice.sample(settings.samples(), settings.seed());
    listing = ProgramFiles.listing(files);
    int end = 0;
    for (Source file : files.files()) {
      String text = file.text().stripTrailing();
      starts.put(file, listing.indexOf(text, end));
      end = listing.indexOf(text, end) + text.length();
    }
  }

  String listing() {
    return listing;
  }

  BigInteger latticeSize() {
    return lattice.size();
  }

  boolean hasUntyped() {
    return !lattice.parts().isEmpty();
  }

  List<Configuration> mixed() {
    return mixed;
  }

  /** The kind must be one that runs a configuration. */
  Subject subject(Kind kind, int number, @Nullable Strategy strategy, boolean optimized) {
    Configuration configuration = configuration(kind, number);
    List<Subject.Range> lost =
        granularity == Granularity.MODULE
            ? List.of()
            : configuration.lost().stream()
                .map(this::range)
                .sorted(Comparator.comparingInt(Subject.Range::start))
                .toList();
    return new Subject(
        kind,
        number,
        strategy,
        optimized,
        configuration.shareKept(),
        configuration.toString(),
        lost,
        List.of(),
        List.of(),
        null);
  }

  private Subject.Range range(Span span) {
    int start = Objects.requireNonNull(starts.get(span.source()));
    return new Subject.Range(start + span.startOffset(), start + span.endOffset());
  }

  /** The main file goes by its own name alone, so that the code is the same from any directory. */
  Bundle files(Subject subject) {
    return configuration(subject.kind(), subject.number()).files().named(mainName());
  }

  String mainName() {
    return files.relativeName(files.main());
  }

  TypedTree tree(Subject subject) {
    return Driver.typeCheck(files(subject)).orElseThrow();
  }

  private Configuration configuration(Kind kind, int number) {
    if (kind.configuration() == Kind.MIXED) {
      return mixed.get(number - 1);
    }
    return kind.configuration() == Kind.UNTYPED ? lattice.untyped() : lattice.original();
  }

  /** Null unless the lattice is one of modules. */
  Measurement.@Nullable Modules modules() {
    if (granularity != Granularity.MODULE) {
      return null;
    }
    List<Boundary> boundaries = new ArrayList<>();
    for (int i = 0; i < files.files().size(); i++) {
      String importer = name(files.files().get(i));
      String prefix = Bundle.link(i, "");
      files.links().entrySet().stream()
          .filter(link -> link.getKey().startsWith(prefix))
          .map(Map.Entry::getValue)
          .distinct()
          .sorted()
          .forEach(
              imported ->
                  boundaries.add(new Boundary(importer, name(files.files().get(imported)))));
    }
    return new Measurement.Modules(
        lattice.parts().stream().map(part -> name(part.source())).toList(), boundaries);
  }

  /** As an import in the main file would spell it. */
  private String name(Source module) {
    return files.relativeName(module).replaceFirst("\\.gtlc$", "");
  }
}
