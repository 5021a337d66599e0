/** The commands, with their options and what they share. */
@NullMarked
package org.mfclint.cli.commands;

import org.jspecify.annotations.NullMarked;
