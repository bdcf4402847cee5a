/** The readers and writers of solutions. */
@NullMarked
package org.hrss.core.io.internal.solution;

import org.jspecify.annotations.NullMarked;
