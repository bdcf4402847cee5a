/** Derives and draws instances, for several modules. */
@NullMarked
package org.hrss.core.internal.instances;

import org.jspecify.annotations.NullMarked;
