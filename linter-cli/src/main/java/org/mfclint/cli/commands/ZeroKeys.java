package org.mfclint.cli.commands;

import org.mfclint.internal.run.request.CheckOption;
import org.mfclint.internal.run.request.TypedOptions;
import picocli.CommandLine.Option;

/** The option of the commands for which it matters whether a key of zeros is real. */
final class ZeroKeys {
  @Option(
      names = "--real-zero-keys",
      order = 70,
      description = "A key of zeros in a dump is real, and not masked.")
  boolean areReal;

  TypedOptions asOptions() {
    return new TypedOptions().with(CheckOption.REAL_ZERO_KEYS, areReal);
  }
}
