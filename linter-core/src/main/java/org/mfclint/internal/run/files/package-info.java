/** The machine as the rest sees it, and the files that a run reads there. */
@NullMarked
package org.mfclint.internal.run.files;

import org.jspecify.annotations.NullMarked;
