/** Pictures of any problem's instances, where there is one. */
@NullMarked
package org.hrss.core.draw.internal;

import org.jspecify.annotations.NullMarked;
