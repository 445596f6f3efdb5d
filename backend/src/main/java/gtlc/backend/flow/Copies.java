package gtlc.backend.flow;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.core.Core;
import gtlc.backend.ir.tree.Builder;
import gtlc.backend.ir.tree.Renamer;
import gtlc.backend.ir.tree.Rewriter;
import gtlc.frontend.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Copies groups of functions as a {@link CopyPlan} says. Other code keeps its variables. */
final class Copies extends Rewriter<Core> {
  /** A group, and its copies within one copy of the block that defines it. */
  private static final class Template {
    final List<Definition<Core>> group;
    final CopyPlan.Sharing sharing;
    final IdentityHashMap<Span, List<Definition<Core>>> byPlace = new IdentityHashMap<>(2);
    final List<Define<Core>> copies = new ArrayList<>();

    /** While the group itself serves as the first copy, its own mentions are not new uses. */
    boolean isOpen;

    Template(List<Definition<Core>> group, CopyPlan.Sharing sharing) {
      this.group = group;
      this.sharing = sharing;
    }
  }

  private record Member(Template template, int index) {}

  private final Builder<Core> code;
  private final Flow flow;
  private final CopyPlan plan;
  private final SideTable<Member> members = new SideTable<>();
  private final List<List<Define<Core>>> siblings = new ArrayList<>();
  private boolean blockHasTemplate;

  Copies(Builder<Core> code, Flow flow, CopyPlan plan) {
    super(code);
    this.code = code;
    this.flow = flow;
    this.plan = plan;
  }

  /** Each list holds the copies of one group that stand side by side, if there are several. */
  List<List<Define<Core>>> siblings() {
    return siblings;
  }

  /** The copies of a group are not all known until the end of its scope. */
  @Override
  public Block<Core> block(Block<Core> block) {
    boolean outerHasTemplate = blockHasTemplate;
    blockHasTemplate = false;
    Block<Core> rewritten = super.block(block);
    if (blockHasTemplate) {
      List<Step<Core>> steps = new ArrayList<>();
      for (Step<Core> step : rewritten.steps()) {
        Member member =
            step instanceof Define<Core> define
                ? members.get(define.group().get(0).symbol())
                : null;
        steps.addAll(member == null ? List.of(step) : member.template().copies);
        if (member != null && member.template().copies.size() > 1) {
          siblings.add(member.template().copies);
        }
      }
      rewritten = new Block<>(steps, rewritten.result());
    }
    blockHasTemplate = outerHasTemplate;
    return rewritten;
  }

  @Override
  public void visit(Define<Core> define) {
    List<Definition<Core>> group = new ArrayList<>(define.group());
    group.removeIf(function -> !flow.isReached(function.symbol().origin()));
    if (group.isEmpty()) {
      return;
    }
    Define<Core> reached = group.size() == define.group().size() ? define : new Define<>(group);
    CopyPlan.Sharing sharing = plan.sharing(group.get(0).symbol());
    if (sharing == CopyPlan.Sharing.ALL) {
      super.visit(reached);
      return;
    }
    Template template = new Template(group, sharing);
    for (int i = 0; i < group.size(); i++) {
      members.put(group.get(i).symbol(), new Member(template, i));
    }
    blockHasTemplate = true;
    code.add(reached);
  }

  @Override
  public Expr<Core> expr(Expr<Core> expr) {
    if (!(expr instanceof Expr.Mention<Core> mention)) {
      return withNewBlocks(expr);
    }
    Member member = members.get(mention.function());
    if (member == null || member.template().isOpen) {
      return expr;
    }
    Template template = member.template();
    List<Definition<Core>> copy = template.byPlace.get(mention.span());
    if (copy == null) {
      copy = instantiate(template);
      if (template.sharing == CopyPlan.Sharing.BY_PLACE) {
        template.byPlace.put(mention.span(), copy);
      }
    }
    return mention.withFunction(copy.get(member.index()).symbol());
  }

  private List<Definition<Core>> instantiate(Template template) {
    template.isOpen = template.copies.isEmpty();
    List<Definition<Core>> fresh =
        template.isOpen ? template.group : Renamer.copy(template.group, code.supply());
    List<Definition<Core>> copy = Lists.map(fresh, this::function);
    template.isOpen = false;
    template.copies.add(new Define<>(copy));
    return copy;
  }
}
