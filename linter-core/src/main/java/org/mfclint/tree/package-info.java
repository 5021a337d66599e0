/** JSON and YAML as trees of untyped text with positions, and checked ways to read them. */
@NullMarked
package org.mfclint.tree;

import org.jspecify.annotations.NullMarked;
