/** Searches beyond the paper: exhaustive, enumerating, and by rank. No part of the API. */
@NullMarked
package org.hrss.solvers.internal.search;

import org.jspecify.annotations.NullMarked;
