/** What the verifier and the command line share about reductions. */
@NullMarked
package org.hrss.reductions.internal;

import org.jspecify.annotations.NullMarked;
