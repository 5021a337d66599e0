/** Marks what is no part of the public API. */
@NullMarked
package org.mfclint.annotation;

import org.jspecify.annotations.NullMarked;
