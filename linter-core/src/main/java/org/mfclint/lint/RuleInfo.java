package org.mfclint.lint;

/**
 * A rule's name and its level under each preset.
 *
 * @param id lower-case words joined by dashes
 * @param summary one line on when the rule fires
 */
public record RuleInfo(String id, String summary, Level preflight, Level issuance, Level forensic) {
  /** The rule's level under this preset. */
  public Level level(Preset preset) {
    return switch (preset) {
      case PREFLIGHT -> preflight;
      case ISSUANCE -> issuance;
      case FORENSIC -> forensic;
    };
  }
}
