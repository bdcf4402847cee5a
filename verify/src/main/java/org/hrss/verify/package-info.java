/**
 * Checks reductions and the paper's claims. Start at {@link Verifier}, {@link Claim} or {@link
 * CrossCheck}.
 */
@NullMarked
package org.hrss.verify;

import org.jspecify.annotations.NullMarked;
