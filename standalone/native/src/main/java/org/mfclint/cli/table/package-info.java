/** Parses the command line from a table, where picocli cannot run. */
@NullMarked
package org.mfclint.cli.table;

import org.jspecify.annotations.NullMarked;
