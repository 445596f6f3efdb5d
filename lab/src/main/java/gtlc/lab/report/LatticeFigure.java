package gtlc.lab.report;

import gtlc.lab.results.Overheads;
import gtlc.lab.results.Quantity;
import gtlc.lab.results.Subject.Kind;
import java.util.List;
import java.util.stream.Stream;

/** The figures that sum up a lattice, in the order of their columns. */
enum LatticeFigure {
  TYPED("Typed"),
  UNTYPED("Untyped"),
  MEAN("Mixed mean"),
  WORST("Worst");

  private final String title;

  LatticeFigure(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  static List<String> titles() {
    return Stream.of(values()).map(LatticeFigure::title).toList();
  }

  Quantity of(Overheads overheads) {
    return switch (this) {
      case TYPED -> overheads.of(Kind.TYPED);
      case UNTYPED -> overheads.of(Kind.UNTYPED);
      case MEAN -> overheads.mean();
      case WORST -> overheads.worst();
    };
  }
}
