/** Reading and writing instances and solutions. Start at {@link Input} or {@link Output}. */
@NullMarked
package org.hrss.core.io;

import org.jspecify.annotations.NullMarked;
