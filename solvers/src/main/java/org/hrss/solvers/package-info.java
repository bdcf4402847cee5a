/** Solvers. Start at {@link Algorithm}, {@link StableMatchings} or {@link ModelFormat}. */
@NullMarked
package org.hrss.solvers;

import org.jspecify.annotations.NullMarked;
