/** Runs the rules over inputs, with their configuration and waivers, on all cores and in order. */
@NullMarked
package org.mfclint.check;

import org.jspecify.annotations.NullMarked;
