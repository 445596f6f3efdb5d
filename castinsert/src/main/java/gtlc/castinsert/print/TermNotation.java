package gtlc.castinsert.print;

import static gtlc.castinsert.print.Doc.Break.NEWLINE;
import static gtlc.castinsert.print.Doc.Break.SOFT;
import static gtlc.castinsert.print.Doc.Break.SPACE;
import static gtlc.castinsert.print.Doc.concat;
import static gtlc.castinsert.print.Doc.fill;
import static gtlc.castinsert.print.Doc.group;
import static gtlc.castinsert.print.Doc.hang;
import static gtlc.castinsert.print.Doc.join;
import static gtlc.castinsert.print.Doc.nest;
import static gtlc.castinsert.print.Doc.text;

import gtlc.castinsert.term.Expansion;
import gtlc.castinsert.term.Label;
import gtlc.castinsert.term.Strategy;
import gtlc.castinsert.term.Term;
import gtlc.castinsert.term.Terms;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Variable;
import gtlc.runtime.outcome.Boundary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Prints terms by the grammar in Cast.g4. A position is printed wherever a run can report it: in
 * each label, on each operation that can fail, and on each variable that can be read too early.
 */
final class TermNotation {
  private final TypeNotation types;
  private final @Nullable String file;
  private final Strategy strategy;
  private final Set<Variable> placeholders;
  private @Nullable Term highlighted;
  private final Set<Variable> possiblyUnmade = new HashSet<>();
  private final Notation wholeTerms = new Notation(/* isOperand= */ false);
  private final Notation operands = new Notation(/* isOperand= */ true);
  private Names names = new Names();

  /** For a program. Positions are relative to the file. */
  TermNotation(TypeNotation types, String file, Strategy strategy) {
    this.types = types;
    this.file = file;
    this.strategy = strategy;
    this.placeholders = Set.of();
  }

  /** Leaves out labels and positions. See {@link CastPrinter#sketch(Term, Set, Term)}. */
  TermNotation(TypeNotation types, Set<Variable> placeholders, @Nullable Term highlighted) {
    this.types = types;
    this.file = null;
    this.strategy = Strategy.MERGED;
    this.placeholders = placeholders;
    this.highlighted = highlighted;
  }

  /** Prints a statement, and leaves its variables in scope. */
  Doc statement(Term.Statement statement) {
    return statement.accept(
        new Term.Statement.Visitor<>() {

          @Override
          public Doc visit(Term.Let let) {
            Doc value = term(let.value());
            return hang(text("let " + declaration(let.variable()) + " ="), value);
          }

          @Override
          public Doc visit(Term.Letrec letrec) {
            return letrec(letrec.bindings());
          }

          @Override
          public Doc visit(Term.Effect effect) {
            return afterKeyword("do", effect.term());
          }

          @Override
          public Doc visit(Term.Print print) {
            return afterKeyword("print", print.value());
          }
        });
  }

  /** A block starts on a line of its own, so that its statements line up. */
  private Doc afterKeyword(String keyword, Term term) {
    return term instanceof Term.Block
        ? hang(text(keyword), term(term))
        : concat(text(keyword + " "), nest(term(term)));
  }

  private Doc letrec(List<Term.Let> bindings) {
    if (bindings.isEmpty()) {
      return text("do unit");
    }
    // Making a lambda runs no code, so the leading ones are there before anything reads them.
    boolean codeMayRun = false;
    for (Term.Let binding : bindings) {
      names.of(binding.variable());
      codeMayRun |= !(binding.value() instanceof Term.Lambda);
      if (codeMayRun) {
        possiblyUnmade.add(binding.variable());
      }
    }
    List<Doc> docs = new ArrayList<>();
    for (Term.Let binding : bindings) {
      String heading = (docs.isEmpty() ? "letrec " : "and ") + declaration(binding.variable());
      docs.add(hang(text(heading + " ="), term(binding.value())));
    }
    bindings.forEach(binding -> possiblyUnmade.remove(binding.variable()));
    return join(docs, NEWLINE);
  }

  /** A term with free variables, which keep their names. */
  Doc openTerm(Term term) {
    // Printing it once leaves just those in scope.
    term(term);
    List<Variable> free = names.inScope();
    names = new Names();
    free.forEach(names::of);
    return term(term);
  }

  /** A term that may extend as far right as it can. */
  Doc term(Term term) {
    if (isHighlighted(term)) {
      highlighted = null;
      Doc inside = term(term);
      highlighted = term;
      return concat(text("⟦"), nest(inside), text("⟧"));
    }
    return term.accept(wholeTerms);
  }

  /** A term that can take a cast after it, or be an argument. */
  private Doc operand(Term term) {
    return isHighlighted(term) ? term(term) : term.accept(operands);
  }

  /** Prints a term. As an operand, one that would extend to the right is put in parentheses. */
  private final class Notation implements Term.Visitor<Doc> {
    private final boolean isOperand;

    Notation(boolean isOperand) {
      this.isOperand = isOperand;
    }

    private Doc open(Doc doc) {
      return isOperand ? concat(text("("), doc, text(")")) : doc;
    }

    @Override
    public Doc visit(Term.Use use) {
      Variable variable = use.variable();
      if (placeholders.contains(variable)) {
        return text(variable.name());
      }
      return text(names.of(variable) + position(use.span(), possiblyUnmade.contains(variable)));
    }

    @Override
    public Doc visit(Term.Constant constant) {
      return text(Spelling.constant(constant.value()));
    }

    @Override
    public Doc visit(Term.Lambda lambda) {
      return open(lambda(lambda));
    }

    @Override
    public Doc visit(Term.Apply apply) {
      return open(application(apply));
    }

    @Override
    public Doc visit(Term.Inject inject) {
      return suffixed(inject.operand(), "⟨" + types.of(inject.ground()) + "!⟩");
    }

    @Override
    public Doc visit(Term.Project project) {
      return suffixed(
          project.operand(), "⟨" + types.of(project.ground()) + "?" + label(project.label()) + "⟩");
    }

    @Override
    public Doc visit(Term.Blame blame) {
      return open(text("blame " + types.of(blame.type()) + label(blame.label())));
    }

    @Override
    public Doc visit(Term.CastLambda mark) {
      return mark(mark);
    }

    @Override
    public Doc visit(Term.Guard guard) {
      return call("guard", Terms.children(guard));
    }

    @Override
    public Doc visit(Term.Tighten tighten) {
      return call(
          "#tighten[" + types.of(tighten.type()) + label(tighten.label()) + "]",
          Terms.children(tighten));
    }

    @Override
    public Doc visit(Term.ProjectField field) {
      return suffixed(field.operand(), "⟨[" + field.index() + "]?" + label(field.label()) + "⟩");
    }

    @Override
    public Doc visit(Term.Block block) {
      return open(block(block));
    }

    @Override
    public Doc visit(Term.If choice) {
      return open(conditional(choice));
    }

    @Override
    public Doc visit(Term.Switch choice) {
      return open(selection(choice));
    }

    @Override
    public Doc visit(Term.Repeat loop) {
      return open(loop(loop));
    }

    @Override
    public Doc visit(Term.PrimitiveCall call) {
      String position = position(call.span(), call.primitive().canFail());
      return call("#" + call.primitive().spelling() + position, call.arguments());
    }

    @Override
    public Doc visit(Term.Tuple tuple) {
      return call("tuple", tuple.fields());
    }

    @Override
    public Doc visit(Term.Field field) {
      return suffixed(field.tuple(), "[" + field.index() + "]");
    }

    @Override
    public Doc visit(Term.Store store) {
      String position = position(store.span(), canFail(store));
      return call(
          "#" + store.operation().spelling(store.type().kind()) + position, store.operands());
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal subterm elsewhere is not the one meant.
  private boolean isHighlighted(Term term) {
    return term == highlighted;
  }

  private Doc suffixed(Term operand, String suffix) {
    return concat(operand(operand), text(suffix));
  }

  private Doc lambda(Term.Lambda lambda) {
    List<String> parameters = lambda.parameters().stream().map(this::declaration).toList();
    Doc heading =
        parameters.size() == 1
            ? text("λ " + parameters.get(0) + " .")
            : concat(text("λ ("), fill(parameters), text(") ."));
    Doc body = term(lambda.body());
    lambda.parameters().forEach(names::release);
    return hang(heading, body);
  }

  private Doc application(Term.Apply apply) {
    Doc callee =
        apply.callee() instanceof Term.Apply ? term(apply.callee()) : operand(apply.callee());
    List<Term> arguments = apply.arguments();
    Doc argument = arguments.size() == 1 ? operand(arguments.get(0)) : call("", arguments);
    return apply.callee() instanceof Term.Use
        ? concat(callee, text(" · "), argument)
        : hang(callee, concat(text("· "), argument));
  }

  private Doc call(String head, List<Term> terms) {
    if (terms.isEmpty()) {
      return text(head + "()");
    }
    List<Doc> docs = new ArrayList<>();
    for (Term term : terms) {
      docs.add(concat(term(term), text(docs.size() + 1 < terms.size() ? "," : ")")));
    }
    return group(text(head + "("), nest(SOFT, join(docs, SPACE)));
  }

  private Doc mark(Term.CastLambda mark) {
    Expansion contents = mark.contents();
    String cast = types.of(contents.from()) + " ⇛ " + types.of(contents.to()) + label(mark.label());
    // An expansion is closed, so it may use any name.
    Names outer = names;
    names = new Names();
    Doc doc = call("cast[" + cast + "]", List.of(mark.expansion()));
    names = outer;
    return doc;
  }

  private Doc block(Term.Block block) {
    if (block.statements().isEmpty()) {
      return term(block.result());
    }
    List<Doc> statements = new ArrayList<>();
    for (Term.Statement statement : block.statements()) {
      statements.add(statement(statement));
    }
    statements.add(afterKeyword("in", block.result()));
    block.statements().forEach(statement -> Terms.variables(statement).forEach(names::release));
    return join(statements, NEWLINE);
  }

  private Doc conditional(Term.If first) {
    List<Doc> arms = new ArrayList<>();
    Term rest = first;
    while (rest instanceof Term.If choice) {
      Doc keyword = text(arms.isEmpty() ? "if " : "else if ");
      Doc heading = concat(keyword, nest(nest(term(choice.test()))), text(" then"));
      arms.add(hang(heading, term(choice.then())));
      rest = choice.otherwise();
    }
    arms.add(hang(text("else"), term(rest)));
    return group(join(arms, SPACE));
  }

  private Doc selection(Term.Switch choice) {
    List<Doc> lines = new ArrayList<>();
    lines.add(concat(text("switch "), nest(term(choice.key()))));
    for (Term.Arm arm : choice.arms()) {
      Doc keys = fill(arm.keys().stream().map(String::valueOf).toList());
      lines.add(hang(concat(text("case "), keys, text(" then")), term(arm.body())));
    }
    lines.add(hang(text("else"), term(choice.otherwise())));
    return group(join(lines, SPACE));
  }

  private Doc loop(Term.Repeat loop) {
    Doc from = term(loop.from());
    Doc below = term(loop.below());
    Doc start = term(loop.start());
    Doc range =
        group(
            text("repeat " + names.of(loop.index()) + " from "),
            nest(from, SPACE, text("below "), below));
    Doc with = hang(text("with " + declaration(loop.accumulator()) + " ="), start);
    Doc body = term(loop.body());
    names.release(loop.accumulator());
    names.release(loop.index());
    return hang(group(range, SPACE, with, text(" in")), body);
  }

  private String declaration(Variable variable) {
    return names.of(variable) + " : " + types.of(variable.type());
  }

  private String label(Label label) {
    if (file == null) {
      return "";
    }
    String text = label.text() == null ? "" : " " + Spelling.string(label.text());
    Boundary boundary = label.boundary();
    String modules =
        boundary == null
            ? ""
            : " | " + Spelling.string(boundary.from()) + " | " + Spelling.string(boundary.to());
    return (label.negated() ? " ¬" : " ") + position(label.span(), true) + text + modules;
  }

  private String position(Span span, boolean reportable) {
    if (file == null || !reportable) {
      return "";
    }
    String name = span.source().name();
    String prefix = name.equals(file) ? "@" : "@" + Spelling.string(name) + ":";
    return prefix + span.line() + ":" + span.column();
  }

  private boolean canFail(Term.Store store) {
    return switch (store.operation()) {
      case VECTOR, VECTOR_REF, VECTOR_SET -> true;
      case UNBOX, BOX_SET -> strategy.tightens(store.type().kind());
      case BOX, VECTOR_LENGTH -> false;
    };
  }
}
