/** What the solvers share. Not exported, and no part of the API. */
@NullMarked
package org.hrss.solvers.internal.base;

import org.jspecify.annotations.NullMarked;
