package org.mfclint.cli.terminal;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.text.Printable;

/**
 * The process's streams and machine, which tests replace.
 *
 * @param ascii whether the locale cannot show dashes and arrows
 */
public record Terminal(
    InputStream in,
    OutputStream out,
    PrintStream err,
    Host host,
    boolean outIsTerminal,
    boolean errIsTerminal,
    boolean ascii) {

  /** The terminal's width, which the launcher passes on as {@code COLUMNS}. */
  public int columns() {
    String columns = host.environment().getOrDefault("COLUMNS", "");
    return columns.matches("[1-9]\\d{0,3}") ? Integer.parseInt(columns) : Palette.WIDEST;
  }

  /** The columns that a report may take. */
  public int width() {
    return Math.max(Palette.NARROWEST, Math.min(Palette.WIDEST, columns()));
  }

  /** Whether a stream gets colours, under this value of {@code --color}. */
  public boolean isColoured(String when, boolean isTerminal) {
    boolean wanted =
        isTerminal
            && host.environment().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(host.environment().get("TERM"));
    return when.equalsIgnoreCase("always") || (when.equalsIgnoreCase("auto") && wanted);
  }

  /** The text in characters that the locale can show. */
  String plain(String text) {
    return ascii ? text.replace('–', '-').replace("→", "->").replace("…", "...") : text;
  }

  /** Prints on standard error. */
  public void tell(String text) {
    err.print(plain(text));
  }

  /** Prints a line on why the command fails. */
  public void error(String message) {
    tell("error: " + Printable.of(message) + "\n");
  }

  /** Prints a remark. */
  public void note(String message) {
    tell("note: " + Printable.of(message) + "\n");
  }
}
