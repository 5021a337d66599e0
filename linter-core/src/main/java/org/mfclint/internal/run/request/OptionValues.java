package org.mfclint.internal.run.request;

import java.io.IOException;
import java.util.Collection;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.FileFault;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Spelling;

/** Turns what a user has typed into a value, or says what is wrong with it. */
public final class OptionValues {
  /** What is wrong with a key in the place of a file's name. */
  public static final String KEY_FOR_FILE = "no such file; give the name of a file here, not a key";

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
                        + MaskedLine.quote(typed)
                        + "; "
                        + Spelling.suggest(typed, choices)));
  }

  /** A file that is to be written. */
  public static HostFile target(Host host, String typed) throws CommandError {
    if (typed.matches("(?s)(.*/)?\\.?\\.?")) {
      throw new CommandError(MaskedLine.quote(typed) + " names a folder; give the name of a file");
    }
    return anyPath(host, typed);
  }

  /** A file that is to be read. */
  public static HostFile path(Host host, String typed) throws CommandError {
    HostFile file = anyPath(host, typed);
    if (isKeyInPlaceOf(file)) {
      throw new CommandError(MaskedLine.quote(typed) + ": " + KEY_FOR_FILE);
    }
    return file;
  }

  /** Whether someone has typed a key where a file's name belongs. */
  public static boolean isKeyInPlaceOf(HostFile file) {
    return Hex.digitsOf(file.name()).filter(digits -> digits.length() == 12).isPresent()
        && !file.exists();
  }

  private static HostFile anyPath(Host host, String typed) throws CommandError {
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
