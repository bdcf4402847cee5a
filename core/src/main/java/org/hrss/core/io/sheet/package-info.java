/** What a user may say of a sheet whose content does not settle how to read it. */
@NullMarked
package org.hrss.core.io.sheet;

import org.jspecify.annotations.NullMarked;
