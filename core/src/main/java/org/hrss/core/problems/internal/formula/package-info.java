/** Formulas as instances: their data, properties, shapes and deletions. */
@NullMarked
package org.hrss.core.problems.internal.formula;

import org.jspecify.annotations.NullMarked;
