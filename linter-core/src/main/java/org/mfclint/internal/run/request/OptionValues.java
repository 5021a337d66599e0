package org.mfclint.internal.run.request;

import java.io.IOException;
import java.util.Collection;
import org.mfclint.internal.model.content.Redaction;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.text.FileFault;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Spelling;

/** Turns what a user has typed into a value, or says what is wrong with it. */
public final class OptionValues {
  private OptionValues() {}

  /** The choice that prints as the typed text. */
  public static <T> T choice(String option, String typed, Collection<T> choices)
      throws CommandError {
    return Spelling.find(typed, choices)
        .orElseThrow(
            () ->
                new CommandError(
                    option
                        + " does not take "
                        + Redaction.quote(typed)
                        + "; "
                        + Spelling.suggest(typed, choices)));
  }

  /** A file that is to be written. */
  public static HostFile target(Host host, String typed) throws CommandError {
    if (typed.matches("(?s)(.*/)?\\.?\\.?")) {
      throw new CommandError(Redaction.quote(typed) + " names a folder; give the name of a file");
    }
    return path(host, typed);
  }

  /** Any path. */
  public static HostFile path(Host host, String typed) throws CommandError {
    if (typed.indexOf(SourceText.UNREADABLE) >= 0) {
      throw new CommandError(typed + ": this name is not in UTF-8");
    }
    try {
      return host.file(typed);
    } catch (IOException e) {
      throw new CommandError(typed + ": " + FileFault.describe(e), e);
    }
  }
}
