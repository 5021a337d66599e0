/** Times whole mfclint processes beside their baselines. */
@NullMarked
package org.mfclint.benchmark;

import org.jspecify.annotations.NullMarked;
