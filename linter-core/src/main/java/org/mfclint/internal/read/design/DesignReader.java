package org.mfclint.internal.read.design;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Chip;
import org.mfclint.card.CardType;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Waiver;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.read.tree.YamlTree;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads a design, and reports all of its errors at once. */
public final class DesignReader {
  private static final List<String> FIELDS =
      List.of("sectors", "mfclint", "name", "card", "chip", "waive");
  private static final List<String> SECTOR_FIELDS =
      List.of(
          "access",
          "keyA",
          "keyB",
          "userByte",
          "trailer",
          "blocks",
          "aid",
          "ndef",
          "expect",
          "waive");
  private static final List<String> CARD_NAMES =
      List.of("mini", "1k", "2k", "4k", "s20", "s50", "s70");

  private final Collection<String> ruleIds;
  private final Map<String, String> environment;

  /** Waivers may name these rules, and keys these environment variables. */
  public DesignReader(Collection<String> ruleIds, Map<String, String> environment) {
    this.ruleIds = ruleIds;
    this.environment = environment;
  }

  /** The design in the text. */
  public Design read(SourceText text) throws InputException {
    Problems problems = Problems.in(text);
    Map<String, Node.Field> fields =
        problems.topFields(YamlTree.parse(text, FIELDS, problems), "a design", FIELDS);
    problems.text(fields.get("name"));
    Optional<Chip> chip = problems.choice(fields.get("chip"), "chip", List.of(Chip.values()));
    Node.Field sectors = fields.get("sectors");
    DesignBuilder builder =
        new DesignBuilder(
            cardType(fields.get("card"), problems),
            problems,
            sectors == null ? Location.FIRST_LINE : sectors.at());
    readWaivers(fields.get("waive"), Set.of(), builder, problems);
    if (sectors != null) {
      readSectors(sectors.value(), builder, problems);
    }
    problems.throwIfAny();
    return builder.finish(chip, text);
  }

  /** Whether a text that is no design holds YAML's fields or lists. Malformed YAML is refused. */
  public static boolean isOtherYaml(SourceText text) throws InputException {
    return !(YamlTree.parse(text, FIELDS, Problems.in(text)) instanceof Node.Scalar)
        || text.find(line -> line.equals("---")) > 0;
  }

  /** The line on which a design's YAML starts, below any title. */
  public static int firstLine(SourceText text) {
    return YamlTree.firstLine(text, FIELDS);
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

  private void readSectors(Node node, DesignBuilder builder, Problems problems) {
    TrailerReader trailers = new TrailerReader(builder, problems, environment);
    BlockReader blocks = new BlockReader(builder, problems);
    ExpectationReader expectations = new ExpectationReader(builder, problems);
    ApplicationReader applications = new ApplicationReader(builder, problems);
    for (Node.Field entry :
        problems.entries(node, "`sectors`", "`1: {access: 78 77 88}`").values()) {
      SortedSet<Integer> sectors =
          problems.numbers(
              entry.name(), entry.at(), "sector", builder.type(), builder.type().sectors());
      sectors.removeIf(sector -> !builder.claim(sector, entry));
      Map<String, Node.Field> fields = problems.fields(entry.value(), "a sector", SECTOR_FIELDS);
      trailers.read(fields, sectors);
      entry.value().get("blocks").ifPresent(given -> blocks.read(given, sectors));
      problems
          .items(fields.get("expect"))
          .forEach(item -> expectations.read(item.value(), sectors));
      applications.read(fields, sectors);
      readWaivers(fields.get("waive"), sectors, builder, problems);
    }
    applications.layOutDirectory();
    trailers.checkDeclaredData();
  }

  private void readWaivers(
      Node.@Nullable Field waive, Set<Integer> sectors, DesignBuilder builder, Problems problems) {
    if (waive == null) {
      return;
    }
    for (Node.Field entry :
        problems.entries(waive.value(), "`waive`", "`frozen-sector: the reason`").values()) {
      Optional<String> rule = problems.choice(entry.name(), entry.at(), "rule", ruleIds);
      if (!(entry.value() instanceof Node.Scalar reason) || reason.text().isBlank()) {
        problems.add(
            entry.at(),
            "a waiver needs a reason",
            "say after the colon why the finding is acceptable");
      } else if (rule.isPresent()) {
        builder.waivers.add(
            new Waiver(rule.get(), reason.text().strip(), sectors, List.of(), entry.at()));
      }
    }
  }
}
