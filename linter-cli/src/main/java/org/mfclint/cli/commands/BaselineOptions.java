package org.mfclint.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.mfclint.cli.terminal.Terminal;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.internal.run.request.CommandError;
import org.mfclint.internal.text.Glob;
import org.mfclint.internal.text.Words;
import picocli.CommandLine.Option;

/** The options with which a team starts on cards that have findings already. */
final class BaselineOptions {
  @Heading("Starting with a baseline")
  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      order = 40,
      description = "Count only the findings that this file does not hold.")
  @Nullable String baseline;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      order = 41,
      description = "Record the present findings there, and exit with 0.")
  @Nullable String writeBaseline;

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      order = 61,
      description = "Leave out the files that match, such as '**/drafts/**'. May be repeated.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--select",
      paramLabel = "RULE",
      completionCandidates = Completions.Rules.class,
      split = ",",
      order = 3,
      description = "Run only this rule. May be repeated.")
  List<String> selected = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      order = 32,
      description = "Print only what is at or above --fail-on.")
  boolean quiet;

  /**
   * Removes the files that a pattern matches from any folder of their path on, or whose folder it
   * names.
   */
  void exclude(List<InputFile> files, Terminal terminal) throws CommandError {
    List<Glob> globs = new ArrayList<>();
    for (String pattern : excludes) {
      try {
        globs.add(new Glob("**/" + pattern.replaceAll("^\\.?/|/$", "") + "{,/**}"));
      } catch (PatternSyntaxException e) {
        throw new CommandError("--exclude has a bad pattern; close each [ and {", e);
      }
    }
    int before = files.size();
    if (!globs.isEmpty()
        && files.removeIf(file -> Glob.anyMatches(globs, file.name().replace('\\', '/')))
        && !quiet) {
      terminal.note("--exclude left out " + Words.count(before - files.size(), "file"));
    }
  }
}
