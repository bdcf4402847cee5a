/** Hard instances with known answers. Start at {@link Families}. */
@NullMarked
package org.hrss.reductions.families;

import org.jspecify.annotations.NullMarked;
