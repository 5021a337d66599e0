/** The findings that a run does not count. */
@NullMarked
package org.mfclint.internal.run.baseline;

import org.jspecify.annotations.NullMarked;
