package org.hrss.verify.internal.search;

import java.util.function.Function;
import org.hrss.core.internal.UserFault;
import org.hrss.verify.internal.judge.Fault;
import org.hrss.verify.internal.judge.Oracle;
import org.hrss.verify.internal.judge.ReductionCheck;
import org.hrss.verify.internal.judge.Verdict;
import org.hrss.verify.internal.space.Space;

/**
 * A claim as the search sees it.
 *
 * @param believed whether it is expected to hold
 */
public record Statement<I>(
    String id, boolean believed, String text, Space<I> space, Function<I, Verdict> property) {
  /** The verdict on one instance, whatever the code under test throws. */
  Verdict judge(I instance) {
    try {
      return property.apply(instance);
    } catch (ReductionCheck.Refusal e) {
      throw e;
    } catch (Oracle.Unsolved e) {
      return Verdict.PREMISE_UNMET.noting(Verdict.Note.UNSOLVED);
    } catch (OutOfMemoryError e) {
      // Outside the user's code, it is our own solving that needed the memory.
      return UserFault.place(e.getStackTrace()).isPresent()
          ? Verdict.fails(Fault.BARE.of(e))
          : Verdict.PREMISE_UNMET.noting(Verdict.Note.UNSOLVED);
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
      return Verdict.fails(Fault.BARE.of(e));
    }
  }
}
