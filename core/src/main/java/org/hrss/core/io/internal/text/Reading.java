package org.hrss.core.io.internal.text;

import java.util.function.Consumer;
import org.hrss.core.InvalidInputException;
import org.hrss.core.Market;
import org.hrss.core.MarketBuilder;

/** The settings that every reader obeys. A graph number of 0 means that none was chosen. */
public record Reading(
    boolean strict, Consumer<String> warnings, boolean ignoreLowerQuotas, int graph) {
  public static final Reading STRICT = new Reading(true, warning -> {}, false, 0);

  public void warn(String warning) {
    warnings.accept(warning);
  }

  /** A fault that has an obvious repair: an error if strict, else a warning. */
  public void mend(int line, String fault, String repair, String remedy) {
    if (strict) {
      throw new InvalidInputException(line, fault + " " + remedy);
    }
    warn((line > 0 ? "line " + line + ": " : "") + fault + " " + repair);
  }

  public Market build(MarketBuilder builder) {
    return strict ? builder.build() : builder.buildLeniently(warnings);
  }

  public void checkLowerQuota(int line, String hospital, int quota) {
    if (quota != 0 && !ignoreLowerQuotas) {
      throw new InvalidInputException(
          line,
          "Hospital "
              + hospital
              + " has a lower quota of "
              + quota
              + ", and lower quotas are not supported. Set them to 0, or give"
              + " --ignore-lower-quotas.");
    }
  }

  public static InvalidInputException couples(int line) {
    return new InvalidInputException(
        line,
        "This instance has couples, which are not supported. Remove them, or enter their members as"
            + " single residents.");
  }
}
