/** What a run gives: a result for each file, and their summary. */
@NullMarked
package org.mfclint.internal.run.results;

import org.jspecify.annotations.NullMarked;
