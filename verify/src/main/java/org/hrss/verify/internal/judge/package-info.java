/** What a claim makes of one instance. */
@NullMarked
package org.hrss.verify.internal.judge;

import org.jspecify.annotations.NullMarked;
