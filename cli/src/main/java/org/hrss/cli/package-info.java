/** The hrss command. It parses arguments and prints; no algorithm lives here. */
@NullMarked
package org.hrss.cli;

import org.jspecify.annotations.NullMarked;
