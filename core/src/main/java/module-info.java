import org.jspecify.annotations.NullMarked;

/** Markets, problems, file formats and random instances. */
@SuppressWarnings("module") // The modules that share the internals are built after this one.
@NullMarked
module org.hrss.core {
  requires transitive org.jgrapht.core;
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.github.albfernandez.juniversalchardet;
  requires com.github.pjfanning.excelstreamingreader;
  requires com.google.common;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.apache.commons.io;
  requires org.apache.poi.poi;
  requires org.dhatim.fastexcel;
  requires org.snakeyaml.engine;
  requires org.tukaani.xz;

  exports org.hrss.core;
  exports org.hrss.core.certificate;
  exports org.hrss.core.draw;
  exports org.hrss.core.instances;
  exports org.hrss.core.io;
  exports org.hrss.core.io.sheet;
  exports org.hrss.core.model;
  exports org.hrss.core.problems;
  exports org.hrss.core.io.internal.market to
      org.hrss.reductions,
      org.hrss.cli;
  exports org.hrss.core.io.internal.sheet to
      org.hrss.cli;
  exports org.hrss.core.internal to
      org.hrss.reductions,
      org.hrss.solvers,
      org.hrss.verify,
      org.hrss.cli;
  exports org.hrss.core.internal.calls to
      org.hrss.reductions,
      org.hrss.verify,
      org.hrss.cli;
  exports org.hrss.core.internal.markets to
      org.hrss.reductions,
      org.hrss.solvers,
      org.hrss.verify,
      org.hrss.cli;
  exports org.hrss.core.internal.model to
      org.hrss.reductions,
      org.hrss.solvers,
      org.hrss.verify;
  exports org.hrss.core.internal.questions to
      org.hrss.solvers;
  exports org.hrss.core.internal.rules to
      org.hrss.reductions,
      org.hrss.solvers,
      org.hrss.verify;
  exports org.hrss.core.internal.kinds.graph to
      org.hrss.reductions,
      org.hrss.solvers;
  exports org.hrss.core.draw.internal to
      org.hrss.reductions,
      org.hrss.verify,
      org.hrss.cli;
  exports org.hrss.core.io.internal.solution to
      org.hrss.verify,
      org.hrss.cli;
  exports org.hrss.core.io.internal.text to
      org.hrss.reductions,
      org.hrss.verify,
      org.hrss.cli;
  exports org.hrss.core.internal.kinds.lists to
      org.hrss.cli;
  exports org.hrss.core.internal.kinds.market to
      org.hrss.verify;

  uses org.hrss.core.Instances;
  uses org.hrss.core.internal.model.CircuitSolver;

  provides org.hrss.core.Instances with
      org.hrss.core.internal.kinds.market.MarketInstances,
      org.hrss.core.internal.kinds.graph.GraphInstances,
      org.hrss.core.internal.kinds.formula.FormulaInstances,
      org.hrss.core.internal.kinds.lists.PeopleInstances,
      org.hrss.core.internal.kinds.lists.CouplesInstances,
      org.hrss.core.internal.kinds.lists.QuotaInstances,
      org.hrss.core.internal.kinds.lists.Departments,
      org.hrss.core.internal.kinds.sets.SetSystems,
      org.hrss.core.internal.kinds.graph.BipartiteInstances;
}
