package org.mfclint.internal.read.dump;

import java.util.List;
import java.util.Optional;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Unreadable;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** Detects a text dump's format from its content. */
public final class TextDumps {
  // Those with a mark of their own come first, and bare rows of hex last.
  private static final List<TextFormat> FORMATS =
      List.of(
          new FlipperReader(),
          new MctReader(),
          new JsonReader(),
          new HexDumpReader(),
          new ConsoleReader(),
          new EmlReader());

  private TextDumps() {}

  /** The card in the text. */
  public static Dump read(SourceText text) throws InputException {
    for (TextFormat format : FORMATS) {
      Optional<Dump> dump = format.read(text);
      if (dump.isPresent()) {
        return dump.get();
      }
    }
    if (text.contains("<card") && text.contains("<sector")) {
      throw Unreadable.damaged(
          "a Metrodroid or FareBot XML export, which is not read; export the card as JSON from"
              + " Metrodroid");
    }
    if (StrayRows.formDump(text)) {
      throw Unreadable.damaged(
          "a card's blocks in a layout that is not read; save them as 32 hex digits a line");
    }
    throw Unreadable.foreign("text that is neither a card dump nor a design");
  }
}
