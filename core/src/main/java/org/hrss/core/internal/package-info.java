/** Helpers that stand below the model, and know nothing of it. */
@NullMarked
package org.hrss.core.internal;

import org.jspecify.annotations.NullMarked;
