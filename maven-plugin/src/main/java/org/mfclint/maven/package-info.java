/** The Maven goal: it reads its parameters, calls the core, and fails the build. */
@NullMarked
package org.mfclint.maven;

import org.jspecify.annotations.NullMarked;
