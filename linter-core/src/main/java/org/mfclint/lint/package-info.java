/** What a rule is, what it sees, and what it reports. */
@NullMarked
package org.mfclint.lint;

import org.jspecify.annotations.NullMarked;
