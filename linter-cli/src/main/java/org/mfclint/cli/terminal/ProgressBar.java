package org.mfclint.cli.terminal;

import java.util.function.LongSupplier;
import org.mfclint.internal.run.results.Progress;
import org.mfclint.internal.text.Words;

/** A bar on standard error, for a run that has taken over two seconds on a terminal. */
public final class ProgressBar implements Progress {
  private static final long DELAY = 2_000_000_000L;
  private static final long REDRAW = 100_000_000L;
  private static final int WIDTH = 30;

  private final Terminal terminal;
  private final LongSupplier nanoseconds;
  private long due;
  private boolean showing;

  /** The run starts now, by this clock. */
  public ProgressBar(Terminal terminal, LongSupplier nanoseconds) {
    this.terminal = terminal;
    this.nanoseconds = nanoseconds;
    this.due = nanoseconds.getAsLong() + DELAY;
  }

  @Override
  public void update(String phase, int done, int total) {
    if (!terminal.errIsTerminal() || nanoseconds.getAsLong() - due < 0) {
      return;
    }
    due = nanoseconds.getAsLong() + REDRAW;
    showing = true;
    int filled = (int) ((long) WIDTH * done / total);
    terminal.tell(
        "\r"
            + phase
            + " ["
            + "#".repeat(filled)
            + ".".repeat(WIDTH - filled)
            + "] "
            + Words.number(done)
            + " of "
            + Words.number(total)
            + "\u001B[K");
  }

  /** Call before anything else is written to the terminal. */
  public void clear() {
    if (showing) {
      terminal.tell("\r\u001B[K");
      showing = false;
    }
  }
}
