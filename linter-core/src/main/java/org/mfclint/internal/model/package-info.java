/** What a file says: a dump, a design, a waiver, a configuration, and what rules see of them. */
@NullMarked
package org.mfclint.internal.model;

import org.jspecify.annotations.NullMarked;
