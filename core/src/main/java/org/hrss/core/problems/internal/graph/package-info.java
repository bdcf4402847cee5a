/** Graphs as instances: their data, properties, shapes and deletions. */
@NullMarked
package org.hrss.core.problems.internal.graph;

import org.jspecify.annotations.NullMarked;
