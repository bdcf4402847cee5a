/**
 * Checks certificates of optimality. This module cannot see the solvers, so nothing here depends on
 * them.
 */
@NullMarked
package org.hrss.core.certificate;

import org.jspecify.annotations.NullMarked;
