package org.mfclint.cli.terminal;

import java.io.IOException;
import java.io.Writer;

/** Replaces mfclint's dashes and arrows where the locale has none. */
public final class AsciiWriter extends Writer {
  private final Writer out;
  private final Terminal terminal;

  /** Writes there what this terminal can show. */
  public AsciiWriter(Writer out, Terminal terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    out.write(terminal.plain(new String(characters, offset, length)));
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
