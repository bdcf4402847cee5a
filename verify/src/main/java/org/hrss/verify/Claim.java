package org.hrss.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hrss.core.InvalidInputException;
import org.hrss.core.internal.Names;
import org.hrss.core.io.Input;
import org.hrss.reductions.Reduction;
import org.hrss.reductions.Reductions;

/**
 * A statement that can be tested on instances: a result of the paper, or that a reduction is
 * correct.
 */
public final class Claim {
  private final String id;
  private final String statement;
  private final Outcome expected;
  private final Trial<?> trial;

  <I> Claim(
      String id,
      Outcome expected,
      String statement,
      Space<I> space,
      Function<I, Verdict> property) {
    this.id = id;
    this.statement = statement;
    this.expected = expected;
    this.trial = new Trial<>(space, property);
  }

  /**
   * The claim that a reduction keeps its promises. Instances that it refuses as outside its domain
   * are passed over.
   */
  public static <I> Claim of(Reduction<I, ?, ?, ?> reduction) {
    return new Claim(
        reduction.name(),
        Outcome.HOLDS,
        "The reduction keeps the answer, and both maps keep every solution.",
        Space.of(reduction.source()),
        ReductionCheck.of(reduction));
  }

  /**
   * The paper's claims in its order, then one for each reduction that {@link ServiceLoader} finds.
   */
  public static List<Claim> all() {
    Stream<Reduction<?, ?, ?, ?>> own =
        Reductions.all().stream()
            .filter(
                reduction ->
                    !reduction.getClass().getPackage().equals(Reductions.class.getPackage()));
    Stream<Claim> paper =
        Stream.of(
                ReductionClaims.all(),
                AlgorithmClaims.all(),
                FewAcquaintedClaims.all(),
                FurtherClaims.all())
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(Claim::placeInPaper));
    return Stream.concat(paper, own.map(reduction -> of(reduction))).toList();
  }

  /**
   * The claim with an id such as "theorem-3.1", also written "Theorem 3.1", "thm3.1" or "3.1"; or
   * else the claim that the named reduction, or chain, is correct.
   *
   * @throws InvalidInputException if there is none
   */
  public static Claim named(String name) {
    List<Claim> claims = all();
    for (Claim claim : claims) {
      if (claim.id.equals(name) || key(claim.id).equals(key(name))) {
        return claim;
      }
    }
    List<String> reductions = Reductions.all().stream().map(Reduction::name).toList();
    if (name.contains(",") || reductions.contains(name)) {
      return of(Reductions.named(name));
    }
    throw new InvalidInputException(
        Names.unknown(
            "claim",
            name,
            Stream.concat(claims.stream().map(Claim::id), reductions.stream()).toList()));
  }

  /** The paper numbers its results in one sequence, so the number alone tells them apart. */
  private static String key(String id) {
    return id.toLowerCase(Locale.ROOT)
        .replaceFirst("^(theorem|thm|proposition|prop|lemma|lem|claim)[-_ .]*", "")
        .replaceFirst("^fig(ure)?[-_ .]*", "figure");
  }

  private double placeInPaper() {
    Matcher number = Pattern.compile("(\\d+)\\.(\\d+)").matcher(id);
    return number.find()
        ? Integer.parseInt(number.group(1)) + Integer.parseInt(number.group(2)) / 100.0
        : Double.MAX_VALUE;
  }

  /** The name on the command line. */
  public String id() {
    return id;
  }

  /** What is claimed, in one sentence. */
  public String statement() {
    return statement;
  }

  /** Whether the claim is believed to hold, or known to be refuted. */
  public Outcome expected() {
    return expected;
  }

  /** Tries every small instance, smallest first, and then larger random ones. */
  public Report verify(VerifyOptions options) {
    return trial.search(this, options);
  }

  /** Tries one instance, such as a counterexample that was saved, and does not shrink it. */
  public Report verify(Input instance) {
    return trial.tryOne(this, instance);
  }

  @Override
  public String toString() {
    return id;
  }
}
