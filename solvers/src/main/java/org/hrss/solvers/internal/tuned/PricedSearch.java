package org.hrss.solvers.internal.tuned;

/** A complete search: one {@link PricedTree} on the whole kernel. */
final class PricedSearch implements Worker {
  private final Part part;
  private final PricedTree tree;

  PricedSearch(Part part) {
    this.part = part;
    this.tree = new PricedTree(part, () -> 0.5);
    tree.plant();
  }

  @Override
  public long advance(long budget) {
    long start = tree.work();
    while (!tree.isExhausted() && !part.isSettled() && tree.work() - start < budget) {
      tree.step();
      part.lowerBoundTo(tree.ceiling());
    }
    part.lowerBoundTo(tree.ceiling());
    return tree.isExhausted() ? FINISHED : tree.work() - start;
  }

  @Override
  public int closingBoost() {
    return 2;
  }
}
