package org.hrss.cli;

import picocli.CommandLine.Option;
import org.hrss.core.Stability;

/** The choice between the two definitions of stability. */
final class StabilityOption {
  @Option(names = "--public-vacancies", order = 20, description = "A free post blocks with any resident who prefers it.")
  boolean arePublic;

  Stability stability() {
    return arePublic ? Stability.PUBLIC_VACANCIES : Stability.STANDARD;
  }
}
