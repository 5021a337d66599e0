/** Reads YAML card designs. */
@NullMarked
package org.mfclint.internal.read.design;

import org.jspecify.annotations.NullMarked;
