package org.mfclint.internal.engine;

import java.util.List;
import org.mfclint.access.Chip;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Waiver;
import org.mfclint.internal.secrets.MaskedCard;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;
import org.mfclint.lint.Preset;

/**
 * What the rules made of one card.
 *
 * @param config the configuration that applied
 * @param unverified what could not be compared with the design of {@code --design}
 * @param idleWaivers the configuration's waivers whose rules ran on this card and matched nothing
 */
public record Verdict(
    Document document,
    Preset preset,
    Chip chip,
    Config config,
    List<Finding> findings,
    List<Waived> waived,
    List<String> unverified,
    List<Waiver> idleWaivers) {
  /** A finding that a waiver accepts. */
  public record Waived(Finding finding, Waiver waiver) {
    /** The waiver's reason, with any key in it masked. */
    public String reason(MaskedCard card) {
      return card.hideIn(waiver.reason());
    }
  }

  /** The findings that are errors and are not waived. */
  public List<Finding> errors() {
    return findings.stream().filter(finding -> finding.level() == Level.ERROR).toList();
  }
}
