/** Helpers that the modules share. Not exported, and no part of the API. */
@NullMarked
package org.hrss.core.internal;

import org.jspecify.annotations.NullMarked;
