package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Checked;
import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.Respelling;
import gtlc.frontend.explain.UnboundNames;
import gtlc.frontend.read.DataBuilder;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Decoder;
import gtlc.frontend.source.Limits;
import gtlc.frontend.source.Source;
import gtlc.frontend.source.Sources;
import gtlc.frontend.tree.Program;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.TypeNames;
import java.util.List;
import java.util.function.Consumer;

/** From source text to the typed tree. */
public final class Frontend {
  private Frontend() {}

  /** The program in some files, or all of its independent errors, in source order. */
  public static Checked<Program> check(Sources sources) {
    return check(sources, new TypeNames());
  }

  /** Also gives the caller the names of the program's types. */
  public static Checked<Program> check(Sources sources, TypeNames names) {
    return check(sources, new Checker.Shared(names), main -> {});
  }

  /** One type by itself, which may do without its outermost brackets. */
  public static Checked<Type> type(Source source) {
    Checker.Shared shared = new Checker.Shared(new TypeNames());
    try {
      List<Datum> data = DataBuilder.read(source);
      String bracketed = data.size() > 1 ? Respelling.type(data) : null;
      if (bracketed != null) {
        return type(Source.of(source.name(), bracketed));
      }
      if (data.isEmpty()) {
        return new Checked.Rejected<>(
            Code.MALFORMED_TYPE.at(source.span(0, 0), "expected a type, got nothing"));
      }
      Datum type =
          data.size() == 1 ? data.get(0) : new Datum.Group(source, 0, source.text().length(), data);
      TypeReader reader = new TypeReader(shared, new UnboundNames(shared.others()), false);
      return shared.problems().check(() -> reader.read(type).type());
    } catch (Rejection unreadable) {
      return new Checked.Rejected<>(unreadable.diagnostic());
    }
  }

  /** The checker of the main file is prepared before it starts. */
  static Checked<Program> check(Sources sources, Checker.Shared shared, Consumer<Checker> prepare) {
    Source source = sources.main();
    if (source.text().length() > Limits.MAX_SOURCE_BYTES) {
      return new Checked.Rejected<>(Decoder.tooLarge(source.name()));
    }
    try {
      return shared.problems().check(() -> new Linker(sources, shared, prepare).link());
    } catch (OutOfMemoryError exhausted) {
      return new Checked.Rejected<>(
          Code.LIMIT
              .at(source.span(0, 0), "there is not enough memory to check this program")
              .withHint("give Java a larger heap, with -Xmx"));
    }
  }
}
