/** Turns a file's bytes into the subjects that rules judge. */
@NullMarked
package org.mfclint.internal.read;

import org.jspecify.annotations.NullMarked;
