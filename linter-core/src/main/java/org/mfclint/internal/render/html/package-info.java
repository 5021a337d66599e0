/** Reports a run as one web page. */
@NullMarked
package org.mfclint.internal.render.html;

import org.jspecify.annotations.NullMarked;
