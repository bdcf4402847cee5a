/** Reductions between the problems, with their solution maps. Start at {@link Reductions}. */
@NullMarked
package org.hrss.reductions;

import org.jspecify.annotations.NullMarked;
