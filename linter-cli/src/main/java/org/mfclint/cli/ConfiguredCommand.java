package org.mfclint.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mfclint.check.Catalogue;
import org.mfclint.check.CheckOptions;
import org.mfclint.check.Checker;
import org.mfclint.lint.Preset;
import org.mfclint.source.NamedInputException;
import picocli.CommandLine.Option;

/** A command that reads cards, and so honours their configuration. */
abstract class ConfiguredCommand extends Subcommand {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      order = 80,
      description = "Use this file instead of the nearest .mfclint.yaml.")
  @Nullable String config;

  @Option(names = "--no-config", order = 81, description = "Use no configuration file.")
  boolean noConfig;

  final Optional<Path> configFile() throws Refusal {
    if (noConfig && config != null) {
      throw new Refusal("--config and --no-config exclude each other");
    }
    return optionalPath(config);
  }

  /** A checker with the default preset, and no options beyond the shared ones. */
  final Checker checker(Session session) throws Refusal, NamedInputException {
    return new Checker(
        Catalogue.load(),
        new CheckOptions(
            Optional.empty(),
            Preset.PREFLIGHT,
            session.chip(),
            Set.of(),
            configFile(),
            noConfig,
            List.of(),
            Optional.empty(),
            false,
            false,
            session.terminal().environment()));
  }
}
