package org.hrss.core.io;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.PreferenceLists;
import org.hrss.core.Problem;
import org.hrss.core.RuleProblem;
import org.hrss.core.internal.Words;
import org.hrss.core.internal.markets.Blockable;
import org.hrss.core.internal.markets.Marks;
import org.hrss.core.io.internal.market.MarkSections;
import org.hrss.core.io.internal.solution.PairListReader;

/** The marks that a problem declares, and the files of marked pairs. */
record Marking(List<String> declared, Map<String, Input> files) {
  static final Marking NONE = new Marking(List.of(), Map.of());

  Marking with(String mark, Input pairs) {
    return new Marking(
        declared,
        ImmutableMap.<String, Input>builder().putAll(files).put(mark, pairs).buildKeepingLast());
  }

  <I> I applyTo(I instance, MarkSections sections, Input input, Problem<I, ?> problem) {
    Object plain = problem.ask(instance).instance();
    // The JSON of a decision form has been read whole, with its marks.
    if (files.isEmpty()
        && (problem.hasK() || !(plain instanceof PreferenceLists) || !input.hasMarks())) {
      return instance;
    }
    if (problem.hasK()
        || !(problem.definition() instanceof RuleProblem
            || problem.definition() instanceof Blockable)) {
      throw new InvalidInputException(
          Words.startingWithArticle(problem)
              + " takes no forced or forbidden pairs here. Leave them out"
              + (problem.hasK() ? ", or give the k with -k." : "."));
    }
    I result = sections.applyTo(instance);
    for (Map.Entry<String, Input> file : files.entrySet()) {
      Market market = ((PreferenceLists) result).market();
      Input pairs = input.lending(file.getValue());
      List<List<String>> listed =
          pairs.located(
              () -> PairListReader.read(pairs.content(), file.getKey(), market, pairs.reading()));
      result =
          Marks.marked(
              result,
              file.getKey(),
              ImmutableList.copyOf(Iterables.concat(market.marked(file.getKey()), listed)));
    }
    return result;
  }
}
