/** The solvers' insides. No part of the API. */
@NullMarked
package org.hrss.solvers.internal;

import org.jspecify.annotations.NullMarked;
