/** The reductions, their chains, and hard families built from them. */
module org.hrss.reductions {
  requires transitive org.hrss.core;
  requires com.google.common;

  exports org.hrss.reductions;
  exports org.hrss.reductions.families;

  uses org.hrss.reductions.Reduction;
}
