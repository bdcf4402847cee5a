/** The instances on which a claim is tried. */
@NullMarked
package org.hrss.verify.internal.space;

import org.jspecify.annotations.NullMarked;
