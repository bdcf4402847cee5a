/** Writes models and proofs in the VeriPB format. */
@NullMarked
package org.hrss.solvers.internal.proof;

import org.jspecify.annotations.NullMarked;
