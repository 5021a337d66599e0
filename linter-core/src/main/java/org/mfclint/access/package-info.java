/** Access bits, the data sheet's tables, and what each key can really do on each chip. */
@NullMarked
package org.mfclint.access;

import org.jspecify.annotations.NullMarked;
