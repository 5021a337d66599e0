/**
 * What a file is, as a value, and the one table that says whether it is read, refused or skipped.
 */
@NullMarked
package org.mfclint.internal.read.detect;

import org.jspecify.annotations.NullMarked;
