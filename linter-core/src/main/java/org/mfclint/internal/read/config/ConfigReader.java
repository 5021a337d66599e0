package org.mfclint.internal.read.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Chip;
import org.mfclint.card.CardType;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.model.Waiver;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.read.tree.YamlTree;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.Glob;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Spelling;
import org.mfclint.lint.Level;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;

/** Reads a {@code .mfclint.yaml}. */
public final class ConfigReader {
  private static final List<String> FIELDS =
      List.of("preset", "chip", "rules", "keys", "waive", "baseline", "mfclint");
  private static final List<String> WAIVER_FIELDS = List.of("rule", "reason", "files", "sectors");
  private static final List<String> LEVELS = List.of("error", "warning", "note", "off");

  private final Collection<String> ruleIds;
  private final Problems problems;

  private final KeyLists keyLists;

  /** Reads a key list that a configuration names. */
  public interface KeyLists {
    /** The keys in the list with this path, which is relative to the configuration. */
    Set<Long> read(String list) throws InputException;
  }

  private ConfigReader(Collection<String> ruleIds, Problems problems, KeyLists keyLists) {

    this.ruleIds = ruleIds;
    this.problems = problems;
    this.keyLists = keyLists;
  }

  /** Reads the configuration that has this name and lies in this folder. */
  public static Config parse(
      SourceText text, String file, String folder, Collection<String> ruleIds, KeyLists keyLists)
      throws InputException {
    Problems problems = Problems.in(text);
    Config config =
        new ConfigReader(ruleIds, problems, keyLists)
            .read(YamlTree.parse(text, FIELDS, problems), file, folder);
    problems.throwIfAny();
    return config;
  }

  private Config read(Node root, String file, String folder) {
    Map<String, Node.Field> fields = problems.topFields(root, "the configuration", FIELDS);
    Set<Long> keys = new HashSet<>();
    problems.items(fields.get("keys")).forEach(list -> readKeys(list, keys));
    return new Config(
        file,
        folder,
        problems.choice(fields.get("preset"), "preset", List.of(Preset.values())),
        problems.choice(fields.get("chip"), "chip", List.of(Chip.values())),
        root.get("rules").map(this::levels).orElse(Map.of()),
        keys,
        problems.items(fields.get("waive")).stream()
            .flatMap(item -> waiver(item.value()).stream())
            .toList(),
        problems.text(fields.get("baseline")));
  }

  private Map<String, Optional<Level>> levels(Node rules) {
    Map<String, Optional<Level>> levels = new HashMap<>();
    for (Node.Field field : problems.entries(rules, "`rules`", "`key-reuse: off`").values()) {
      Optional<String> rule = problems.choice(field.name(), field.at(), "rule", ruleIds);
      Optional<String> level = problems.choice(field, "level", LEVELS);
      if (rule.isPresent() && level.isPresent()) {
        levels.put(rule.get(), Spelling.find(level.get(), List.of(Level.values())));
      }
    }
    return levels;
  }

  private void readKeys(Node.Field list, Set<Long> keys) {
    Optional<String> name = problems.text(list);
    if (name.isEmpty()) {
      return;
    }
    try {
      keys.addAll(keyLists.read(name.get()));
    } catch (InputException e) {
      problems.add(
          list.at(),
          "cannot read the key list " + MaskedLine.quote(name.get()) + ": " + e.getMessage(),
          "its path is relative to this file");
    }
  }

  private Optional<Waiver> waiver(Node node) {
    Map<String, Node.Field> fields = problems.fields(node, "a waiver", WAIVER_FIELDS);
    if (!fields.containsKey("rule")) {
      problems.add(node.at(), "a waiver needs a rule", "add `rule:` with its id");
    }
    if (!fields.containsKey("reason")) {
      problems.add(
          node.at(),
          "a waiver needs a reason",
          "add `reason:` and say why the finding is acceptable");
    }
    Node.Field sectorField = fields.get("sectors");
    CardType largest = CardType.CLASSIC_4K;
    Set<Integer> sectors =
        sectorField == null
            ? Set.of()
            : problems.numbers(sectorField, "sector", largest, largest.sectors());
    List<Glob> files = files(fields.get("files"));
    Optional<String> reason = problems.text(fields.get("reason"));
    return problems
        .choice(fields.get("rule"), "rule", ruleIds)
        .flatMap(rule -> reason.map(why -> new Waiver(rule, why, sectors, files, node.at())));
  }

  private List<Glob> files(Node.@Nullable Field field) {
    List<Node.Field> patterns = problems.items(field);
    if (field != null && patterns.isEmpty()) {
      problems.add(
          field.at(),
          "`files` names no file",
          "give a pattern, or leave it out to cover every file");
    }
    List<Glob> globs = new ArrayList<>();
    for (Node.Field pattern : patterns) {
      try {
        problems.text(pattern).map(Glob::new).ifPresent(globs::add);
      } catch (PatternSyntaxException e) {
        problems.add(
            pattern.at(),
            "not a valid file pattern",
            "close each [ and {, as in \"toys/**\" or \"*.{mfd,eml}\"");
      }
    }
    return globs;
  }
}
