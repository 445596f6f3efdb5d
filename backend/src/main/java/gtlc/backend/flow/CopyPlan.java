package gtlc.backend.flow;

import gtlc.backend.ir.Block;
import gtlc.backend.ir.Definition;
import gtlc.backend.ir.Expr;
import gtlc.backend.ir.Lists;
import gtlc.backend.ir.SideTable;
import gtlc.backend.ir.Step;
import gtlc.backend.ir.Step.Define;
import gtlc.backend.ir.Step.Let;
import gtlc.backend.ir.Symbol;
import gtlc.backend.ir.core.Core;
import java.util.List;
import java.util.Set;

/**
 * Decides, without copying anything, how finely to copy each polymorphic function: the finest way
 * that keeps the program within a few times its size.
 */
final class CopyPlan {
  /** Which mentions of a function share a copy. */
  enum Sharing {
    /** Each mention, in each copy of the code around it, has its own. */
    NONE,
    /** Those that are one place in the source. */
    BY_PLACE,
    ALL
  }

  /** The most copies of a function for one of its mentions in the source, until the copies fit. */
  private static final int[] COPIES_FOR_A_PLACE = {1024, 64, 8, 1};

  private static final int SPARE_STEPS = 20_000;
  private static final int GROWTH = 3;

  /** A group of functions in the source. */
  private static final class Group {
    boolean isPolymorphic;
    int size;
    int places;
    long mentions;
    Sharing sharing = Sharing.ALL;
  }

  private final SideTable<Group> groups = new SideTable<>();
  private final Flow flow;
  private final Set<Symbol> polymorphic;
  private int copiesForAPlace;
  private int largestCopied = Integer.MAX_VALUE;
  private long steps;

  CopyPlan(Analyzed shared, Set<Symbol> polymorphic) {
    this.flow = shared.flow();
    this.polymorphic = polymorphic;
    Block<Core> program = shared.program().main().body();
    count(program, 1);
    long budget = SPARE_STEPS + GROWTH * steps;
    for (int attempt = 0; attempt == 0 || steps > budget; attempt++) {
      if (attempt < COPIES_FOR_A_PLACE.length) {
        copiesForAPlace = COPIES_FOR_A_PLACE[attempt];
      } else {
        // Small helpers gain the most for what they cost.
        largestCopied = (int) Math.min(largestCopied, budget) / 4;
      }
      steps = 0;
      count(program, 1);
    }
  }

  Sharing sharing(Symbol function) {
    Group group = groups.get(function.origin());
    return group == null ? Sharing.ALL : group.sharing;
  }

  /** Goes backwards, so that it meets all the mentions of a function before its definition. */
  private void count(Block<Core> block, long copies) {
    steps += copies * (block.steps().size() + 1);
    count(block.result(), copies);
    Step.Visitor<Core> counter =
        new Step.Visitor<>() {
          @Override
          public void visit(Let<Core> let) {
            count(let.value(), copies);
          }

          @Override
          public void visit(Define<Core> define) {
            count(define.group(), copies);
          }
        };
    for (int i = block.steps().size() - 1; i >= 0; i--) {
      block.steps().get(i).accept(counter);
    }
  }

  private void count(Expr<Core> expr, long copies) {
    if (expr instanceof Expr.Mention<Core> mention) {
      Group group = groups.computeIfAbsent(mention.function(), Group::new);
      group.places++;
      group.mentions += copies;
    }
    for (Block<Core> block : expr.blocks()) {
      count(block, copies);
    }
  }

  private void count(List<Definition<Core>> functions, long enclosing) {
    List<Group> members =
        Lists.map(functions, function -> groups.computeIfAbsent(function.symbol(), Group::new));
    Group whole = new Group();
    for (int i = 0; i < members.size(); i++) {
      whole.isPolymorphic |= polymorphic.contains(functions.get(i).symbol());
      whole.size = members.get(i).size;
      whole.places += members.get(i).places;
      whole.mentions += members.get(i).mentions;
    }
    long copies = enclosing;
    if (whole.isPolymorphic && copiesForAPlace > 0 && whole.size < largestCopied) {
      long byPlace = whole.places * enclosing;
      boolean fits = whole.mentions <= (long) copiesForAPlace * whole.places;
      whole.sharing = fits ? Sharing.NONE : Sharing.BY_PLACE;
      copies =
          Math.min(Integer.MAX_VALUE, fits ? whole.mentions : Math.min(whole.mentions, byPlace));
    }
    long before = steps;
    for (Definition<Core> function : functions) {
      if (flow.isReached(function.symbol())) {
        count(function.body(), copies);
      }
    }
    for (Group member : members) {
      // The first count copies nothing, so it measures the source.
      member.size = copiesForAPlace == 0 ? (int) (steps - before) : member.size;
      member.sharing = whole.sharing;
      member.places = 0;
      member.mentions = 0;
    }
  }
}
