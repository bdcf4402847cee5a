/** Cross-checks, and the search for counterexamples to claims and reductions. */
module org.hrss.verify {
  requires transitive org.hrss.reductions;
  requires transitive org.hrss.solvers;
  requires com.google.common;

  exports org.hrss.verify;
}
