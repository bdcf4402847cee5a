package org.hrss.reductions.internal;

import java.util.List;

/** A construction for which mapping several solutions at once is much faster. */
public interface Batching<S, T> {
  /** Announces that these will be mapped forward next. */
  void expectForward(List<S> solutions);

  /** Announces that these will be mapped back next. */
  void expectBack(List<T> solutions);
}
