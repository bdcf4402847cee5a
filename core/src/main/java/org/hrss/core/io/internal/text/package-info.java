/** What every reader stands on: decoding, lines, words, tables and JSON. */
@NullMarked
package org.hrss.core.io.internal.text;

import org.jspecify.annotations.NullMarked;
