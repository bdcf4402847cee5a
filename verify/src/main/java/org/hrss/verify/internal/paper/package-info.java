/** The paper's claims, and those beyond it on which the solvers rest. */
@NullMarked
package org.hrss.verify.internal.paper;

import org.jspecify.annotations.NullMarked;
