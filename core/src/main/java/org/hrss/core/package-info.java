/** The model: markets, matchings, formulas, and the problems posed on them. */
@NullMarked
package org.hrss.core;

import org.jspecify.annotations.NullMarked;
