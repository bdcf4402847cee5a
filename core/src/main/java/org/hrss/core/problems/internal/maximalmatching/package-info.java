/** Exact Maximal Matching. */
@NullMarked
package org.hrss.core.problems.internal.maximalmatching;

import org.jspecify.annotations.NullMarked;
