/** The problems that have a name. Start at {@link Problems}. */
@NullMarked
package org.hrss.core.problems;

import org.jspecify.annotations.NullMarked;
