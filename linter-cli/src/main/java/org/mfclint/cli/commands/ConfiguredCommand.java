package org.mfclint.cli.commands;

import org.jspecify.annotations.Nullable;
import org.mfclint.internal.run.FileLinter;
import org.mfclint.internal.run.request.Caller;
import org.mfclint.internal.run.request.CheckOption;
import org.mfclint.internal.run.request.CheckRequest;
import org.mfclint.internal.run.request.CommandError;
import org.mfclint.internal.run.request.TypedOptions;
import picocli.CommandLine.Option;

/** A command that reads cards, and so honours their configuration. */
abstract class ConfiguredCommand extends Subcommand {
  @Heading("Configuration")
  @Option(
      names = "--config",
      paramLabel = "FILE",
      order = 80,
      description = "Use this file instead of the nearest .mfclint.yaml.")
  @Nullable String config;

  @Option(names = "--no-config", order = 81, description = "Use no configuration file.")
  boolean noConfig;

  /** The linter for the command's own options, and those that all such commands share. */
  final FileLinter linter(Session session, TypedOptions own) throws CommandError {
    own.with(CheckOption.CHIP, chip)
        .with(CheckOption.CONFIG, config)
        .with(CheckOption.NO_CONFIG, noConfig)
        .with(CheckOption.SHOW_KEYS, showKeys);
    return new FileLinter(new CheckRequest(session.terminal().host(), Caller.COMMAND_LINE, own));
  }
}
