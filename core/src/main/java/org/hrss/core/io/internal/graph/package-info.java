/** The readers and writers of graphs, and of formulas, which share DIMACS with them. */
@NullMarked
package org.hrss.core.io.internal.graph;

import org.jspecify.annotations.NullMarked;
