package org.mfclint.cli.commands;

import org.jspecify.annotations.Nullable;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.engine.LintOptions;
import org.mfclint.internal.run.CheckOptions;
import org.mfclint.internal.run.Checker;
import org.mfclint.internal.run.files.NamedInputException;
import org.mfclint.internal.run.request.CommandError;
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

  /** Options with the configuration that the command line names. */
  final CheckOptions options(Session session, LintOptions lint) throws CommandError {
    if (noConfig && config != null) {
      throw new CommandError("--config and --no-config exclude each other");
    }
    return new CheckOptions(lint).config(session.optionalPath(config), noConfig);
  }

  /** A checker with the default preset, and no options beyond the shared ones. */
  final Checker checker(Session session) throws CommandError, NamedInputException {
    return checker(session, session.lintOptions(), false);
  }

  final Checker checker(Session session, LintOptions lint, boolean realZeroKeys)
      throws CommandError, NamedInputException {

    return new Checker(
        session.terminal().host(),
        Catalogue.load(),
        options(session, lint).realZeroKeys(realZeroKeys));
  }
}
