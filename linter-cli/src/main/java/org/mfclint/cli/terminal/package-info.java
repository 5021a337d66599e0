/** The process's streams and exit codes. */
@NullMarked
package org.mfclint.cli.terminal;

import org.jspecify.annotations.NullMarked;
