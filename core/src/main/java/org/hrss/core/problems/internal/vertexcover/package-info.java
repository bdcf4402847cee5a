/** Vertex Cover. */
@NullMarked
package org.hrss.core.problems.internal.vertexcover;

import org.jspecify.annotations.NullMarked;
