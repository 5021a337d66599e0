package org.mfclint.internal.run.request;

import java.util.function.Function;
import org.mfclint.lint.Preset;

/**
 * All that differs between the command line and a build's plugin.
 *
 * @param names how its users spell each option
 * @param mayFindNothing whether a run passes although it had nothing to check
 */
public record Caller(
    Function<CheckOption, String> names, Preset defaultPreset, boolean mayFindNothing) {
  public static final Caller COMMAND_LINE =
      new Caller(CheckOption::toString, Preset.PREFLIGHT, /* mayFindNothing= */ false);
}
