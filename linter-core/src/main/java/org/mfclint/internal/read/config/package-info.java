/** Reads configurations and key lists. */
@NullMarked
package org.mfclint.internal.read.config;

import org.jspecify.annotations.NullMarked;
