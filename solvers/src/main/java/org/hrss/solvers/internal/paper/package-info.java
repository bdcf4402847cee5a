/** The algorithms of the paper. No part of the API. */
@NullMarked
package org.hrss.solvers.internal.paper;

import org.jspecify.annotations.NullMarked;
