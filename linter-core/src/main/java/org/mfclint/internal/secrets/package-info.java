/** What must not be shown: the keys of a run, and the cards and lines in which they may stand. */
@NullMarked
package org.mfclint.internal.secrets;

import org.jspecify.annotations.NullMarked;
