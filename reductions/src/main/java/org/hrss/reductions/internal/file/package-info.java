/** Runs users' files: scripts in processes of their own, and Java in this one. */
@NullMarked
package org.hrss.reductions.internal.file;

import org.jspecify.annotations.NullMarked;
