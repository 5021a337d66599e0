/** What all output shares: colours, excerpts, folded findings and JSON. */
@NullMarked
package org.mfclint.internal.render;

import org.jspecify.annotations.NullMarked;
