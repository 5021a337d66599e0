/** What a user asks of a run, from the command line or from Maven. */
@NullMarked
package org.mfclint.internal.run.request;

import org.jspecify.annotations.NullMarked;
