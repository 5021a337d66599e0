/** What the built-in rules see of a subject: the model, and what the analyses make of it. */
@NullMarked
package org.mfclint.internal.analysis;

import org.jspecify.annotations.NullMarked;
