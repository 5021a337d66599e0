package org.mfclint.internal.read.dump;

import java.util.List;
import java.util.Optional;
import org.mfclint.card.CardType;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** The readers of text dumps. */
public final class TextDumps {
  private static final List<TextFormat> FORMATS =
      List.of(
          new FlipperReader(),
          new MctReader(),
          new JsonReader(),
          new HexDumpReader(),
          new ConsoleReader(),
          new EmlReader());

  // The first ones have a mark of their own.
  private static final int MARKED_FORMATS = 3;

  private TextDumps() {}

  /** What each reader makes of a text whose comment lines are blank. */
  public static List<Claim> claims(SourceText text, boolean markedOnly) {
    return FORMATS.subList(0, markedOnly ? MARKED_FORMATS : FORMATS.size()).stream()
        .flatMap(format -> format.claim(text).stream())
        .toList();
  }

  /** The claim to a whole card's table, which a log may have beside its commands. */
  public static Optional<Claim> tableInLog(SourceText text) {
    return text.contains(" | ")
        ? new ConsoleReader()
            .claim(text)
            .filter(claim -> claim.lines().cardinality() >= CardType.MINI.blocks())
        : Optional.empty();
  }

  /** Why a text that no reader claims is no card. */
  public static InputException refusal(SourceText text) {
    if (text.contains("<card") && text.contains("<sector index")) {
      return Unreadable.damaged(
          "a Metrodroid or FareBot XML export, which is not read; export the card as JSON from"
              + " Metrodroid");
    }
    return StrayRows.formCard(text)
        ? Unreadable.damaged(
            "a card's blocks in a layout that is not read; save them as 32 hex digits a line")
        : Unreadable.unrelated("text that is neither a card dump nor a design");
  }
}
