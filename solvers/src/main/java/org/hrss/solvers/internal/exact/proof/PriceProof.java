package org.hrss.solvers.internal.exact.proof;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hrss.core.internal.IntList;
import org.hrss.solvers.internal.base.CutMatching;
import org.hrss.solvers.internal.base.Network;
import org.hrss.solvers.internal.exact.kernel.ClauseTable;
import org.hrss.solvers.internal.exact.kernel.Kernel;
import org.hrss.solvers.internal.exact.lagrangian.BranchAndPrice;
import org.hrss.solvers.internal.exact.lagrangian.LinkingRows;
import org.hrss.solvers.internal.exact.lagrangian.PriceLog;
import org.hrss.solvers.internal.exact.lagrangian.Pricing;
import org.hrss.solvers.internal.exact.lagrangian.Relaxation;
import org.hrss.solvers.internal.veripb.Pol;
import org.hrss.solvers.internal.veripb.ProofWriter;
import org.hrss.solvers.internal.veripb.StepWriter;
import org.hrss.solvers.internal.veripb.Terms;

/**
 * Writes the inferences of a {@link BranchAndPrice}. Where a node is outpriced, it proves for each
 * hospital, cutoff by cutoff, that it earns no more than its best column. Those bounds and the
 * rows, each times its price, then add up to a contradiction.
 */
final class PriceProof implements PriceLog {
  private final PartProof proof;
  private final ProofWriter writer;
  private final Network network;
  private final ClauseTable table;

  /**
   * By clause: its row; and the variable for "matched and the hospital's condition", with why it is
   * true.
   */
  private final long[] clauseRow;

  private final int[] overlap;
  private final long[] overlapRow;
  private int[] context = {};

  PriceProof(PartProof proof) {
    this.proof = proof;
    this.writer = proof.writer;
    this.network = proof.network;
    this.table = new LinkingRows(proof.part).table;
    this.clauseRow = new long[table.size()];
    this.overlap = new int[table.size()];
    this.overlapRow = new long[table.size()];
    IntStream.range(0, table.size()).forEach(this::deriveRow);
  }

  private void deriveRow(int row) {
    Kernel.Clause clause = table.clauses.get(row);
    int[] literals =
        Arrays.stream(table.literals[row])
            .flatMap(
                literal ->
                    literal < network.pairs
                        ? IntStream.rangeClosed(network.start[network.owner[literal]], literal)
                            .map(proof::matched)
                        : IntStream.of(proof.literal(literal)))
            .toArray();
    clauseRow[row] = writer.rup(literals);
    if (LinkingRows.overlaps(clause)) {
      int matched = proof.matched(clause.pair());
      int condition = proof.literal(clause.hospitalSlot());
      overlap[row] = writer.define(Terms.of(IntStream.of(matched, condition)), 2).variable();
      overlapRow[row] = writer.rup(overlap[row], -matched, -condition);
      long both = writer.rup(Terms.of(Arrays.stream(literals)).add(2, -overlap[row]), 2);
      clauseRow[row] = writer.pol(new Pol().add(clauseRow[row]).add(both).divide(2));
    }
  }

  @Override
  public void suppose(IntStream decisions) {
    context =
        decisions
            .map(literal -> literal >= 0 ? -proof.literal(literal) : proof.literal(~literal))
            .toArray();
  }

  private long lemma(Pol reason, int... clause) {
    return proof.lemma(reason, IntStream.concat(Arrays.stream(context), Arrays.stream(clause)));
  }

  @Override
  public void impossible(int slot) {
    lemma(new Pol(), -proof.literal(slot));
  }

  @Override
  public void refuted() {
    lemma(new Pol());
  }

  @Override
  public void outpriced(Relaxation relaxation) {
    double[] price = relaxation.roundedPrices();
    Pol total =
        new Pol()
            .add(proof.valueRow(), whole(1))
            .add(proof.sizeRow(), whole(price[relaxation.rows.sizeRow]));
    List<Long> spent = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      total.add(clauseRow[row], whole(price[row]));
    }
    for (int resident = 0; resident < network.residents; resident++) {
      long rent = whole(price[relaxation.rows.ofResident(resident)]);
      total.add(rent > 0 ? proof.capacityRow(resident) : proof.fullRow(resident), Math.abs(rent));
    }
    for (int hospital = network.residents; hospital < network.nodes; hospital++) {
      total.add(boundEarnings(hospital, relaxation, spent));
    }
    lemma(total);
    writer.delete(Longs.toArray(spent));
  }

  /** Returns the row that the hospital earns no more than its best column does. */
  private long boundEarnings(int hospital, Relaxation relaxation, List<Long> spent) {
    double[] price = relaxation.roundedPrices();
    Pricing pricing = relaxation.pricing;
    long best = whole(pricing.solve(hospital, price));
    Terms earnings = new Terms();
    IntList overlapping = new IntList();
    for (int slot = network.start[hospital]; slot <= network.last(hospital); slot++) {
      earnings.add(
          whole(
              proof.part.gain(network.twin[slot])
                  + relaxation.rows.earnings(network.twin[slot], price)),
          proof.matched(slot));
      earnings.add(whole(relaxation.rows.bonus(slot, slot + 1, price)), proof.literal(slot));
      for (int at = table.byHospitalSlot.first[slot];
          at < table.byHospitalSlot.first[slot + 1];
          at++) {
        int row = table.byHospitalSlot.item[at];
        if (overlap[row] != 0 && price[row] > 0) {
          earnings.add(-whole(price[row]), overlap[row]);
          overlapping.add(row);
        }
      }
    }
    StepWriter.Definition more = writer.define(earnings, best + 1);
    pricing.forEachCutoff(
        (cutoff, least) -> {
          Pol rows = new Pol().add(more.ifTrue());
          boolean open = cutoff == CutMatching.UNCUT;
          rows.add(
              open
                  ? proof.notFullRow(hospital)
                  : least > 0 ? proof.capacityRow(hospital) : proof.fullRow(hospital),
              Math.abs(whole(least)));
          overlapping.stream()
              .filter(row -> table.clauses.get(row).hospitalSlot() >= cutoff)
              .forEach(row -> rows.add(overlapRow[row], whole(price[row])));
          spent.add(
              open
                  ? lemma(rows, -more.variable())
                  : lemma(rows, -more.variable(), -proof.literal(cutoff)));
        });
    spent.addAll(List.of(more.ifTrue(), more.ifFalse()));
    return more.ifFalse();
  }

  private static long whole(double price) {
    return (long) (Relaxation.GRID * price);
  }
}
