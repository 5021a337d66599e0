/** The order of writes that turns one card into another, or the reasons why there is none. */
@NullMarked
package org.mfclint.plan;

import org.jspecify.annotations.NullMarked;
