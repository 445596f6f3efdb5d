package gtlc.reference.paper.reduction;

import gtlc.reference.paper.syntax.Abt;
import java.util.List;

/** What a redex becomes, by which rule, and what that puts in the store. */
record Step(String rule, Abt reduct, List<Write> writes) {
  /** The place is a location's name, and the cells of it that are meant. */
  record Write(String place, Abt content) {}

  Step(String rule, Abt reduct) {
    this(rule, reduct, List.of());
  }
}
