/** Picks the reporter for a format. */
@NullMarked
package org.mfclint.internal.render.report;

import org.jspecify.annotations.NullMarked;
