/** Reports a run in the formats of CI services. */
@NullMarked
package org.mfclint.internal.render.ci;

import org.jspecify.annotations.NullMarked;
