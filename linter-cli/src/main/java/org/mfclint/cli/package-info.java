/** Starts the command line on a JVM, with picocli. */
@NullMarked
package org.mfclint.cli;

import org.jspecify.annotations.NullMarked;
