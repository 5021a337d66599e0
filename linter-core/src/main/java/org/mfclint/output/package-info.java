/** Writes files so that a failure or an interrupt leaves the old one, or none. */
@NullMarked
package org.mfclint.output;

import org.jspecify.annotations.NullMarked;
