/** Writes dumps, designs and scripts. */
@NullMarked
package org.mfclint.internal.write;

import org.jspecify.annotations.NullMarked;
