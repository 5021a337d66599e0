/** Reads JSON and YAML into nodes that know their place. */
@NullMarked
package org.mfclint.internal.read.tree;

import org.jspecify.annotations.NullMarked;
