/** The commands: each parses its options, calls the core, and sets the exit code. */
@NullMarked
package org.mfclint.cli;

import org.jspecify.annotations.NullMarked;
