package org.hrss.solvers.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.PruningLog;

/**
 * Keeps the steps of pruning and probing until the model is written, since the model must list the
 * swaps that they use. Each step follows from the earlier ones by unit propagation.
 */
public final class PruningProof implements PruningLog {
  private static final int NONE = -1;

  /** A cut that always holds; or a pair that is refuted, by way of the cuts that it would force. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  private record Step(int refutedPair, int[] cuts) {}

  public final List<int[]> swaps = new ArrayList<>();

  private final List<Step> steps = new ArrayList<>();
  private final IntList forced = new IntList();
  private int supposed = NONE;

  @Override
  public void cut(int slot) {
    if (supposed == NONE) {
      steps.add(new Step(NONE, new int[] {slot}));
    } else {
      forced.add(slot);
    }
  }

  @Override
  public void suppose(int pair) {
    supposed = pair;
    forced.clear();
  }

  @Override
  public void swap(int otherPair) {
    swaps.add(new int[] {supposed, otherPair});
  }

  @Override
  public void conclude(boolean refuted) {
    if (refuted) {
      steps.add(new Step(supposed, forced.toArray()));
    }
    supposed = NONE;
  }

  public void write(ProofWriter proof) {
    for (Step step : steps) {
      if (step.refutedPair() == NONE) {
        proof.rup(proof.full(step.cuts()[0]));
      } else {
        int unmatched = -proof.matched(step.refutedPair());
        long[] lemmas =
            Arrays.stream(step.cuts())
                .mapToLong(slot -> proof.rup(unmatched, proof.full(slot)))
                .toArray();
        proof.rup(unmatched);
        proof.delete(lemmas);
      }
    }
  }
}
