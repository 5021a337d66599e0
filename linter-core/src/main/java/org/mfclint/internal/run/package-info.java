/** Checks many files, each under its configuration. */
@NullMarked
package org.mfclint.internal.run;

import org.jspecify.annotations.NullMarked;
