/** Pictures of small markets. Start at {@link Drawing}. */
@NullMarked
package org.hrss.core.draw;

import org.jspecify.annotations.NullMarked;
