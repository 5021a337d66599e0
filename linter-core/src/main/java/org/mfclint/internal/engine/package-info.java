/** Runs the rules on one file's subjects, and applies waivers. */
@NullMarked
package org.mfclint.internal.engine;

import org.jspecify.annotations.NullMarked;
