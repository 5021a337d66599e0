/** Finds the commands with which a key's holder can gain a right. */
@NullMarked
package org.mfclint.internal.analysis.search;

import org.jspecify.annotations.NullMarked;
