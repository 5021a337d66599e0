/** Fixes a dump or a design in its own format. */
@NullMarked
package org.mfclint.internal.write.fix;

import org.jspecify.annotations.NullMarked;
