/** Finds the trailers and access bytes that a program's source spells out. */
@NullMarked
package org.mfclint.internal.read.code;

import org.jspecify.annotations.NullMarked;
