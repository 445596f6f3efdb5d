package gtlc.frontend.tree;

import gtlc.runtime.outcome.Account;

/** Why the source has a cast. It is put into words only for a cast that can fail, or has. */
public interface Explanation {
  Account account();
}
