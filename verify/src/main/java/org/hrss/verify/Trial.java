package org.hrss.verify;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.hrss.core.internal.Seeds;
import org.hrss.core.internal.Words;
import org.hrss.core.io.Input;

/**
 * A property with the instances to try it on. It searches, shrinks what it finds, and says what it
 * covered.
 */
record Trial<I>(Space<I> space, Function<I, Verdict> property) {
  Report search(Claim claim, VerifyOptions options) {
    Sweep<I> small = Sweep.run(space.exhaustive(options.depth), this::judge, options, 0);
    long wanted =
        options.randomInstances < 0 || space.randomCount() == 0
            ? space.randomCount()
            : options.randomInstances;
    Iterator<Supplier<I>> drawn =
        LongStream.range(0, small.failing().isPresent() ? 0 : wanted)
            .<Supplier<I>>mapToObj(
                index ->
                    () -> space.random(Seeds.random(Seeds.random(options.seed).nextLong() + index)))
            .iterator();
    Sweep<I> random = Sweep.run(drawn, this::judge, options, small.tried());
    Counterexample counterexample =
        small.failing().or(random::failing).map(this::shrink).orElse(null);
    long checked = small.count(Verdict.Note.CHECKED) + random.count(Verdict.Note.CHECKED);
    return new Report(
        claim,
        checked,
        coverage(small, random, options),
        small.wasCutShort() || random.wasCutShort(),
        counterexample);
  }

  Report tryOne(Claim claim, Input input) {
    I instance = input.instance(space.problem());
    Verdict verdict = space.admits(instance) ? judge(instance) : Verdict.PREMISE_UNMET;
    boolean checked = verdict.notes().contains(Verdict.Note.CHECKED);
    String coverage =
        !checked
            ? "the given instance does not meet the premise"
            : "the given instance"
                + (verdict.notes().contains(Verdict.Note.SAMPLED)
                    ? ", on a sample of its solutions"
                    : "");
    Verdict.Fault fault = verdict.fault();
    return new Report(
        claim,
        checked ? 1 : 0,
        coverage,
        false,
        fault == null ? null : new Counterexample(fault, space.problem(), instance));
  }

  private Verdict judge(I instance) {
    try {
      return property.apply(instance);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      StackTraceElement[] trace = e.getStackTrace();
      String place =
          Arrays.stream(trace)
              .filter(frame -> !frame.getClassName().startsWith("java."))
              .findFirst()
              .map(frame -> ", in " + frame)
              .orElse("");
      return Verdict.fails(Failure.EXCEPTION, e + place);
    }
  }

  private Counterexample shrink(I failing) {
    I smallest = failing;
    for (Optional<I> next = Optional.of(failing); next.isPresent(); ) {
      smallest = next.get();
      next =
          space
              .deletions(smallest)
              .filter(smaller -> space.admits(smaller) && judge(smaller).fault() != null)
              .findFirst();
    }
    Verdict.Fault fault = judge(smallest).fault();
    return new Counterexample(
        fault != null
            ? fault
            : new Verdict.Fault(
                Failure.EXCEPTION,
                "it failed once here and then passed, so it depends on chance or on state shared"
                    + " between calls or threads",
                null),
        space.problem(),
        smallest);
  }

  private String coverage(Sweep<I> small, Sweep<I> random, VerifyOptions options) {

    if (small.tried() == 0 && small.wasCutShort()) {
      return "nothing: the time limit came first";
    }
    String share =
        options.shards == 1 ? "" : "shard " + options.shard + " of " + options.shards + " of ";
    boolean whole = !small.wasCutShort() && small.failing().isEmpty();
    StringJoiner text = new StringJoiner("; ");
    text.add(
        (whole
                ? share + "all "
                : "the first " + Words.grouped(small.tried()) + " of " + share + "the ")
            + space.describeExhaustive(options.depth)
            + (random.tried() == 0
                ? ""
                : ", and "
                    + Words.grouped(random.tried())
                    + " random ones with "
                    + space.describeRandom()));
    long checked = small.count(Verdict.Note.CHECKED) + random.count(Verdict.Note.CHECKED);
    if (checked < small.tried() + random.tried()) {
      text.add(
          (checked == 0 ? "none" : Words.grouped(checked))
              + " of these "
              + Words.grouped(small.tried() + random.tried())
              + " met the premise");
    }
    long yes = small.count(Verdict.Note.YES) + random.count(Verdict.Note.YES);
    long no = small.count(Verdict.Note.NO) + random.count(Verdict.Note.NO);
    if (yes + no > 0) {
      text.add(Words.grouped(yes) + " yes and " + Words.grouped(no) + " no");
    }
    long sampled = small.count(Verdict.Note.SAMPLED) + random.count(Verdict.Note.SAMPLED);
    if (sampled > 0) {
      text.add("on " + Words.grouped(sampled) + ", only a sample of the solutions was tried");
    }
    if (small.wasCutShort() || random.wasCutShort()) {
      text.add("the time limit ended the search");
    }
    return text.toString();
  }
}
