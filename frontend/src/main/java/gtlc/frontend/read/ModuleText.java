package gtlc.frontend.read;

import gtlc.frontend.diagnostic.Code;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.source.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One file, divided into its clauses and its forms. A file of plain forms has no name or clause.
 */
public record ModuleText(
    Source source,
    @Nullable Datum name,
    List<Datum> imports,
    List<Datum> exports,
    boolean isUntyped,
    List<Datum> forms) {
  private static final List<String> CLAUSES = List.of("imports", "exports", "untyped");

  // file ::= form ... | (module NAME clause ... form ...)
  // clause ::= (imports M ...) | (exports x ...) | (untyped)
  /** Throws a {@link Rejection} at the first fault. */
  public static ModuleText of(Source source, List<Datum> data) {
    if (data.isEmpty() || !head(data.get(0)).equals("module")) {
      return new ModuleText(source, null, List.of(), List.of(), false, data);
    }
    Datum.Group module = (Datum.Group) data.get(0);
    Keyword.MODULE.requirePartCount(module);
    if (!(module.get(1) instanceof Datum.Atom name) || name.is(Datum.Kind.STRING)) {
      throw Keyword.MODULE.malformed(module.get(1), "a module starts with its name");
    } else if (data.size() > 1) {
      throw new Rejection(
          Code.MALFORMED_FORM
              .at(data.get(1).span(), "nothing may follow a module in its file")
              .withNote("the module ends here", source.span(module.end() - 1, module.end()))
              .withHint("move this inside the module, or to a file of its own"));
    }
    Map<String, Datum.Group> clauses = new HashMap<>();
    int next = 2;
    for (; next < module.size() && CLAUSES.contains(head(module.get(next))); next++) {
      Datum.Group clause = (Datum.Group) module.get(next);
      Datum.Group earlier = clauses.putIfAbsent(head(clause), clause);
      if (earlier != null) {
        throw new Rejection(
            Code.MALFORMED_FORM
                .at(clause.span(), "a module has at most one " + clause.get(0).quoted() + " clause")
                .withNote("the first is here", earlier.span()));
      }
      clause.from(1).forEach(part -> checkPart(head(clause), part));
    }
    return new ModuleText(
        source,
        name,
        parts(clauses.get("imports")),
        parts(clauses.get("exports")),
        clauses.containsKey("untyped"),
        module.from(next));
  }

  private static void checkPart(String clause, Datum part) {
    if (clause.equals("untyped")) {
      throw Keyword.MODULE.malformed(part, "`untyped` stands alone in its brackets");
    } else if (clause.equals("exports") && !part.is(Datum.Kind.NAME)) {
      throw Keyword.MODULE.malformed(part, "expected a name to export, got " + part.quoted());
    } else if (part instanceof Datum.Group || part.is(Datum.Kind.STRING)) {
      throw Keyword.MODULE.malformed(
          part, "an import is a path without quotes or brackets, such as parts/left");
    }
  }

  private static List<Datum> parts(Datum.@Nullable Group clause) {
    return clause == null ? List.of() : clause.from(1);
  }

  private static String head(Datum datum) {
    return datum instanceof Datum.Group group
            && group.size() > 0
            && group.get(0).is(Datum.Kind.NAME)
        ? group.get(0).text()
        : "";
  }
}
