package org.mfclint.internal.read.design;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Chip;
import org.mfclint.card.CardType;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.read.detect.Claim;
import org.mfclint.internal.read.detect.Detection;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.read.tree.YamlTree;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads a design, and reports all of its errors at once. */
public final class DesignReader {
  static final List<String> FIELDS =
      List.of("sectors", "mfclint", "name", "card", "chip", "waive", "extends");

  private static final List<String> CARD_NAMES =
      List.of("mini", "1k", "2k", "4k", "s20", "s50", "s70");

  private final Collection<String> ruleIds;
  private final Map<String, String> environment;

  /** Waivers may name these rules, and keys these environment variables. */
  public DesignReader(Collection<String> ruleIds, Map<String, String> environment) {
    this.ruleIds = ruleIds;
    this.environment = environment;
  }

  /** The claim to a text, if it has any sign of a design. */
  public Optional<Claim> claim(String name, SourceText text, Bases bases) {
    return DesignSigns.in(text.withoutCommentLines(), bases)
        .map(
            signs ->
                new Claim(
                    signs == DesignSigns.WHOLE ? Claim.Strength.MARKED : Claim.Strength.FAINT,
                    text.linesFrom(YamlTree.firstLine(text, FIELDS)),
                    new Detection(
                        signs == DesignSigns.NESTED_FIELD
                            ? Detection.Kind.FAINT
                            : Detection.Kind.CLAIMED,
                        "a design",
                        () -> Document.of(read(name, text, bases), text))));
  }

  /** The design in the file with this name and text. */
  public Design read(String name, SourceText text, Bases bases) throws InputException {
    if (text.contains("ENC[AES256_GCM,")) {
      throw Unreadable.damaged("encrypted with SOPS; decrypt it first");
    }
    Problems problems = Problems.in(text);
    DesignChain chain = new DesignChain(name, text, bases, problems);
    problems.text(chain.nearest("name"));
    Optional<Chip> chip = problems.choice(chain.nearest("chip"), "chip", List.of(Chip.values()));
    Node.Field sectors = chain.nearest("sectors");
    DesignBuilder builder =
        new DesignBuilder(
            cardType(chain.nearest("card"), problems),
            problems,
            sectors == null ? Location.FIRST_LINE : sectors.at());
    new SectorReader(builder, problems, ruleIds, environment).read(chain.layers());
    problems.throwIfAny();
    return builder.finish(chip, text, chain.texts());
  }

  private static CardType cardType(Node.@Nullable Field field, Problems problems) {
    // After an unknown size, the largest keeps every sector from being an error too.
    return switch (problems.choice(field, "card", CARD_NAMES).orElse(field == null ? "1k" : "4k")) {
      case "mini", "s20" -> CardType.MINI;
      case "1k", "s50" -> CardType.CLASSIC_1K;
      case "2k" -> CardType.CLASSIC_2K;
      default -> CardType.CLASSIC_4K;
    };
  }
}
