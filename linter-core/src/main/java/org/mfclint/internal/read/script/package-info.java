/** Reads PC/SC and Proxmark3 scripts into commands. */
@NullMarked
package org.mfclint.internal.read.script;

import org.jspecify.annotations.NullMarked;
