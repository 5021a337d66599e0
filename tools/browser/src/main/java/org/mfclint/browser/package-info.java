/** A browser for tests and the benchmark. */
@NullMarked
package org.mfclint.browser;

import org.jspecify.annotations.NullMarked;
