/** Deferred acceptance, which both solvers and back-maps need. */
@NullMarked
package org.hrss.core.internal.proposals;

import org.jspecify.annotations.NullMarked;
