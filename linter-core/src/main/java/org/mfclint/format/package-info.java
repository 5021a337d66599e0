/**
 * The dump files that other tools write: detected by content, read with a source map, and written.
 */
@NullMarked
package org.mfclint.format;

import org.jspecify.annotations.NullMarked;
