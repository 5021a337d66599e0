/** Findings as text, as JSON, as a page and in the formats of CI services. */
@NullMarked
package org.mfclint.report;

import org.jspecify.annotations.NullMarked;
