/** The tuned exact solver. Start at {@link TunedSolver}. No part of the API. */
@NullMarked
package org.hrss.solvers.internal.tuned;

import org.jspecify.annotations.NullMarked;
