/** Finds the files that a user means, and reads each as the dump or design that it is. */
@NullMarked
package org.mfclint.input;

import org.jspecify.annotations.NullMarked;
