/** The readers and writers of markets. */
@NullMarked
package org.hrss.core.io.internal.market;

import org.jspecify.annotations.NullMarked;
