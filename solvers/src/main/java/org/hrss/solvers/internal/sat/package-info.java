/** Sat4j, the plain encoding, and models for outside solvers. No part of the API. */
@NullMarked
package org.hrss.solvers.internal.sat;

import org.jspecify.annotations.NullMarked;
