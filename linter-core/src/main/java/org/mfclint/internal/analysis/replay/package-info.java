/** Plays a script's commands on the card model. */
@NullMarked
package org.mfclint.internal.analysis.replay;

import org.jspecify.annotations.NullMarked;
