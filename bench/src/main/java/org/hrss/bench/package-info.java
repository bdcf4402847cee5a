/** Benchmarks. They are no part of the product, and the only code that uses OR-Tools. */
@NullMarked
package org.hrss.bench;

import org.jspecify.annotations.NullMarked;
