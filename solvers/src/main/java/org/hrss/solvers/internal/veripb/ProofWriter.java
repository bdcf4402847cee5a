package org.hrss.solvers.internal.veripb;

import org.hrss.solvers.internal.base.Network;

/** Writes the certificate of a market, whose variables are those of the slots of its lists. */
public final class ProofWriter extends StepWriter {
  private final Network network;

  ProofWriter(Network network, Appendable model) {
    super(3 * network.pairs, 0, model);
    this.network = network;
  }

  /** The variable that says that the slot's pair is matched. */
  public int matched(int slot) {
    return network.pair(slot) + 1;
  }

  /** The variable that says that the slot's owner is full, with nothing past it. */
  public int full(int slot) {
    return network.pairs + slot + 1;
  }

  @Override
  void appendName(int variable, StringBuilder text) {
    int slot = variable - network.pairs - 1;
    if (slot < 0) {
      super.appendName(variable, text);
    } else {
      text.append(slot < network.pairs ? 'r' : 'h').append(network.pair(slot) + 1);
    }
  }
}
