/** Finds the writes that turn one card into another. */
@NullMarked
package org.mfclint.internal.analysis.plan;

import org.jspecify.annotations.NullMarked;
