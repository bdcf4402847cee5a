/** Maximum independent set. No part of the API. */
@NullMarked
package org.hrss.solvers.internal.graph;

import org.jspecify.annotations.NullMarked;
