/** Markets in tables, of every shape. */
@NullMarked
package org.hrss.core.io.internal.sheet;

import org.jspecify.annotations.NullMarked;
