/** The search for a counterexample, and what it may conclude. */
@NullMarked
package org.hrss.verify.internal.search;

import org.jspecify.annotations.NullMarked;
