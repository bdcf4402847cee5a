/** Markets as instances: their data, properties, shapes and deletions. */
@NullMarked
package org.hrss.core.problems.internal.market;

import org.jspecify.annotations.NullMarked;
