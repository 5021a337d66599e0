/** Finds the keys and UIDs that many dumps share. */
@NullMarked
package org.mfclint.internal.analysis.fleet;

import org.jspecify.annotations.NullMarked;
