package gtlc.frontend.check;

import gtlc.frontend.diagnostic.Diagnostic;
import gtlc.frontend.diagnostic.Problems;
import gtlc.frontend.diagnostic.Rejection;
import gtlc.frontend.explain.Blames;
import gtlc.frontend.explain.Demand;
import gtlc.frontend.explain.Habits;
import gtlc.frontend.explain.Mismatch;
import gtlc.frontend.explain.Origins;
import gtlc.frontend.explain.OtherModules;
import gtlc.frontend.explain.Respelling;
import gtlc.frontend.explain.Slips;
import gtlc.frontend.explain.UnboundNames;
import gtlc.frontend.read.Datum;
import gtlc.frontend.read.Datum.Group;
import gtlc.frontend.read.Keyword;
import gtlc.frontend.read.Literals;
import gtlc.frontend.read.ModuleText;
import gtlc.frontend.source.Span;
import gtlc.frontend.tree.Expr;
import gtlc.frontend.tree.Literal;
import gtlc.frontend.tree.Primitive;
import gtlc.frontend.tree.Program;
import gtlc.frontend.tree.Scope;
import gtlc.frontend.tree.Sugar;
import gtlc.frontend.tree.Variable;
import gtlc.frontend.type.KnownRelations;
import gtlc.frontend.type.Type;
import gtlc.frontend.type.Type.Store.Kind;
import gtlc.frontend.type.TypeNames;
import gtlc.runtime.launch.DeepThread;
import gtlc.runtime.outcome.Boundary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Γ ⊢ e : A. Finds out which form an expression is and hands it to that form's rule.
 *
 * <p>Note [Errors have type Dyn]. After an error is reported, whatever it was in is given the type
 * {@code Dyn}. That is consistent with every type, so checking goes on and no error causes another.
 */
final class Checker implements Datum.Visitor<Expr> {
  /** What the modules of one program have in common. */
  record Shared(
      Problems problems,
      TypeNames names,
      Origins origins,
      KnownRelations relations,
      OtherModules others,
      Map<Variable, String> owners) {
    Shared(TypeNames names) {
      this(
          new Problems(),
          names,
          new Origins(),
          new KnownRelations(),
          new OtherModules(),
          new HashMap<>());
    }
  }

  private final Scope<Meaning> scope = Meaning.initialScope();
  private final Origins origins;
  private final KnownRelations relations;
  private final TypeNames names;
  private final Mismatch mismatch;
  private final Blames blames;
  private final Slips slips;
  private final Problems problems;
  private final UnboundNames unbound;
  private final TypeReader types;
  private final Boundaries boundaries;
  private final boolean isUntyped;

  /** For one module, which messages call by the title. */
  Checker(ModuleText module, String title, Shared shared) {
    this.origins = shared.origins();
    this.relations = shared.relations();
    this.names = shared.names();
    this.mismatch = new Mismatch(relations, names, origins);
    this.blames = new Blames(relations, names, origins);
    this.problems = shared.problems();
    this.isUntyped = module.isUntyped();
    this.unbound = new UnboundNames(shared.others());
    this.types = new TypeReader(shared, unbound, isUntyped);
    this.slips = new Slips(types.scope(), unbound);
    this.boundaries = new Boundaries(title, shared.owners());
  }

  /** In an untyped module, each expression is cast to Dyn as soon as it is computed. */
  Expr check(Datum datum) {
    DeepThread.poll();
    try {
      Expr checked = datum.accept(this);
      return isUntyped && checked.type() != Type.Dyn.DYN ? loosen(checked, Type.Dyn.DYN) : checked;
    } catch (Rejection rejection) {
      return fail(datum, rejection.diagnostic());
    }
  }

  @Override
  public Expr visit(Datum.Atom atom) {
    return atom.is(Datum.Kind.NAME)
        ? name(atom, meaning(atom))
        : new Expr.Constant(atom.span(), Literals.value(atom));
  }

  @Override
  public Expr visit(Group form) {
    return form.size() == 0 ? unit(form) : form(form);
  }

  List<Expr> checkEach(List<Datum> data) {
    Expr[] checked = new Expr[data.size()];
    for (int i = 0; i < checked.length; i++) {
      checked[i] = check(data.get(i));
    }
    return List.of(checked);
  }

  //  x : A ∈ Γ
  // ───────────
  //  Γ ⊢ x : A
  Expr name(Datum name, @Nullable Meaning meaning) {
    if (meaning == null) {
      return fail(name, unbound.variable(name, scope));
    }
    return meaning.accept(
        new Meaning.Visitor<>() {

          @Override
          public Expr visit(Meaning.Bound bound) {
            return new Expr.Use(name.span(), bound.variable());
          }

          @Override
          public Expr visit(Meaning.Operation operation) {
            Primitive primitive = operation.primitive();
            return new Expr.PrimitiveValue(name.span(), primitive.type(), primitive);
          }

          @Override
          public Expr visit(Meaning.Form form) {
            throw form.keyword().malformed(name, name.quoted() + " is a keyword, not a value");
          }

          @Override
          public Expr visit(Meaning.Ambiguous ambiguous) {
            return fail(name, ambiguous.at(name).diagnostic());
          }
        });
  }

  private Expr form(Group form) {
    Meaning head = meaning(form.get(0));
    if (!(head instanceof Meaning.Form special)) {
      return Calls.check(this, form, head);
    }
    Keyword keyword = special.keyword();
    keyword.requirePartCount(form);
    return switch (keyword) {
      case DEFINE, DEFINE_TYPE, MODULE -> Forms.misplaced(this, form, keyword);
      case LAMBDA -> Header.ofLambda(this, form).infer(this);
      case LET ->
          form.get(1).is(Datum.Kind.NAME) && form.get(2) instanceof Group
              ? DerivedForms.namedLet(this, form)
              : BindingForms.let(this, form);
      case LET_STAR -> DerivedForms.letStar(this, form);
      case LETREC -> BindingForms.letrec(this, form);
      case REPEAT -> BindingForms.repeat(this, form);
      case IF -> ControlForms.conditional(this, form);
      case COND -> ControlForms.cond(this, form);
      case SWITCH -> ControlForms.switchOn(this, form);
      case WHEN -> DerivedForms.oneArmed(this, form, Sugar.WHEN);
      case UNLESS -> DerivedForms.oneArmed(this, form, Sugar.UNLESS);
      case AND -> new Expr.And(form.span(), Type.Base.BOOL, ControlForms.tests(this, form));
      case OR -> new Expr.Or(form.span(), Type.Base.BOOL, ControlForms.tests(this, form));
      case BEGIN -> ControlForms.begin(this, form);
      case TIME -> ControlForms.time(this, form);
      case ANN -> ascription(form);
      case TUPLE -> DataForms.tuple(this, form);
      case TUPLE_PROJ -> DataForms.field(this, form);
      case BOX -> DataForms.box(this, form, Kind.REF);
      case UNBOX -> DataForms.unbox(this, form, Kind.REF);
      case BOX_SET -> DataForms.boxSet(this, form, Kind.REF);
      case VECTOR -> DataForms.vector(this, form, Kind.VECT);
      case VECTOR_REF -> DataForms.vectorRef(this, form, Kind.VECT);
      case VECTOR_SET -> DataForms.vectorSet(this, form, Kind.VECT);
      case VECTOR_LENGTH -> DataForms.vectorLength(this, form, Kind.VECT);
      case MBOX -> DataForms.box(this, form, Kind.MREF);
      case MUNBOX -> DataForms.unbox(this, form, Kind.MREF);
      case MBOX_SET -> DataForms.boxSet(this, form, Kind.MREF);
      case MVECTOR -> DataForms.vector(this, form, Kind.MVECT);
      case MVECTOR_REF -> DataForms.vectorRef(this, form, Kind.MVECT);
      case MVECTOR_SET -> DataForms.vectorSet(this, form, Kind.MVECT);
      case MVECTOR_LENGTH -> DataForms.vectorLength(this, form, Kind.MVECT);
    };
  }

  //  Γ ⊢ e : A    A ∼ T
  // ────────────────────
  //  Γ ⊢ (ann e T) : T
  private Expr ascription(Group form) {
    Expr operand = check(form.get(1));
    Program.WrittenType written = types.read(form.get(2));
    String label = form.size() > 3 ? label(form) : null;
    Span span = form.span();
    Demand demand = Demand.annotation(written.span());
    if (!relations.consistent(operand.type(), written.type())) {
      report(mismatch.explain(span, operand, written.type(), demand).withLabel(label));
    }
    return new Expr.At(
        span,
        written.type(),
        operand,
        label,
        boundary(operand),
        blames.explain(span, operand, written.type(), demand));
  }

  private static String label(Group form) {
    Datum label = form.get(3);
    if (!label.is(Datum.Kind.STRING)) {
      Diagnostic mistyped = Habits.curlyQuotes(label);
      throw mistyped != null
          ? new Rejection(mistyped)
          : Keyword.ANN.malformed(
              label, "the label of a cast must be a string", Respelling.bracketsHint(form.from(2)));
    } else if (form.size() > 4) {
      throw Keyword.ANN.malformed(form.get(4), "nothing may follow the label of a cast");
    }
    return Literals.string(label);
  }

  //  Γ ⊢ e : A    A ∼ T
  // ────────────────────
  //     Γ ⊢ e at T
  Expr.At at(Expr value, Type type, Demand demand) {
    if (!relations.consistent(value.type(), type)) {
      report(mismatch.explain(value.span(), value, type, demand));
    }
    return cast(value, type, demand);
  }

  Expr at(Expr value, Program.WrittenType annotation) {
    return at(value, annotation.type(), Demand.annotation(annotation.span()));
  }

  /** {@link #at}, where the types are known to be consistent. */
  Expr.At cast(Expr value, Type type, @Nullable Demand demand) {
    return new Expr.At(
        value.span(),
        type,
        value,
        null,
        boundary(value),
        blames.explain(value.span(), value, type, demand));
  }

  /** The cast by which an untyped module takes a value that has a type. */
  Expr loosen(Expr value, Type type) {
    return new Expr.At(
        value.span(),
        type,
        value,
        null,
        value instanceof Expr.Use ? boundaries.of(value) : null,
        blames.explain(value.span(), value, type, null));
  }

  /** An untyped module states no type for another to break. See Note [Boundaries]. */
  @Nullable Boundary boundary(Expr value) {
    return isUntyped ? null : boundaries.of(value);
  }

  static Expr unit(Datum datum) {
    return new Expr.Constant(datum.span(), new Literal.OfUnit());
  }

  /** Reports an error in a datum, and gives a stand-in for it: see Note [Errors have type Dyn]. */
  Expr fail(Datum datum, Diagnostic error) {
    report(error);
    return standIn(datum);
  }

  static Expr standIn(Datum datum) {
    return new Expr.At(datum.span(), Type.Dyn.DYN, unit(datum));
  }

  void report(Diagnostic error) {
    problems.report(error);
  }

  @Nullable Meaning meaning(Datum datum) {
    return datum.is(Datum.Kind.NAME) ? scope.lookup(datum.text()) : null;
  }

  /** The keyword that heads this datum, unless there is none or the program has shadowed it. */
  @Nullable Keyword keyword(Datum datum) {
    return datum instanceof Group group
            && group.size() > 0
            && meaning(group.get(0)) instanceof Meaning.Form form
        ? form.keyword()
        : null;
  }

  Variable bind(Datum name, Type type) {
    Variable variable = new Variable(name.text(), type, name.span());
    bind(variable);
    return variable;
  }

  void bind(Variable variable) {
    scope.bind(variable.name(), new Meaning.Bound(variable));
  }

  boolean isUntyped() {
    return isUntyped;
  }

  Boundaries boundaries() {
    return boundaries;
  }

  Scope<Meaning> scope() {
    return scope;
  }

  TypeReader types() {
    return types;
  }

  KnownRelations relations() {
    return relations;
  }

  TypeNames names() {
    return names;
  }

  Blames blames() {
    return blames;
  }

  Slips slips() {
    return slips;
  }

  Mismatch mismatch() {
    return mismatch;
  }

  Origins origins() {
    return origins;
  }

  UnboundNames unbound() {
    return unbound;
  }
}
