/** Reports a run as text, as a summary and as JSON. */
@NullMarked
package org.mfclint.internal.render.findings;

import org.jspecify.annotations.NullMarked;
