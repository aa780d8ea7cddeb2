package org.pandalus.model.csa;

import java.util.Arrays;
import org.pandalus.numeric.Vectors;

/**
 * Which abundances the indices determine. A stage with no index of its own is found from the next
 * post-recruit index, but only if no other such stage comes between.
 *
 * @param stages how many independent abundances the fit estimates
 */
record Determined(boolean[] recruits, boolean[] post, int stages) {
  static Determined of(CsaProblem problem) {
    int years = problem.fishery().years();
    boolean[] recruits = new boolean[years];
    boolean[] post = new boolean[years];
    int unseen = 1;
    int since = 0;
    int stages = 0;
    for (int t = 0; t < years; t++) {
      if (problem.postRecruits().counts(t)) {
        if (unseen == 1) {
          Arrays.fill(recruits, since, t, true);
          Arrays.fill(post, since, t, true);
        }
        stages += Math.min(unseen, 1);
        unseen = 0;
        since = t;
      }
      post[t] = unseen == 0;
      recruits[t] = problem.recruits().counts(t);
      unseen += recruits[t] ? 0 : 1;
      stages += recruits[t] && t + 1 < years ? 1 : 0;
    }
    return new Determined(recruits, post, stages);
  }

  /** The trajectory with NaN for whatever is not determined. */
  Trajectory mask(Trajectory whole) {
    double[] f = whole.f();
    return new Trajectory(
        whole.fishery(),
        whole.equation(),
        Vectors.of(post.length, t -> recruits[t] ? whole.recruits()[t] : Double.NaN),
        Vectors.of(post.length, t -> post[t] ? whole.post()[t] : Double.NaN),
        Vectors.of(f.length, t -> (recruits[t] && post[t]) || f[t] == 0 ? f[t] : Double.NaN));
  }
}
