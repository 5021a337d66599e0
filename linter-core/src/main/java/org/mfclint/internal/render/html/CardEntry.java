package org.mfclint.internal.render.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.content.MaskedCard;
import org.mfclint.internal.render.FindingGroup;
import org.mfclint.internal.render.card.BlockNotes;
import org.mfclint.internal.run.FileResult;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;

/** One card of the report, with the files that hold it. */
final class CardEntry {
  static final String FAULTY = "with errors or warnings";
  static final String NOTED = "with notes only";
  static final String CLEAN = "without findings";

  private final Map<String, Object> fields = new HashMap<>();
  private final List<String> files = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Map<String, Object>> findings = new ArrayList<>();
  private final int[] counts = new int[Level.values().length];

  /** The card is named, described and drawn as its first file has it. */
  CardEntry(String name, Verdict verdict, MaskedCard shown, int layout, String map) {
    Document input = verdict.document();
    fields.put("name", name);
    fields.put(
        "about",
        input.hasCard()
            ? input.card().type().title() + ", " + input.whole().identity().describe(shown)
            : "source code, " + Words.count(input.subjects().size(), "trailer"));
    fields.put("checkedAs", "preset " + verdict.preset() + ", chip " + verdict.chip());
    fields.put("layout", layout);
    fields.put("map", map);
  }

  void addFile(FileResult.Checked file, MaskedCard shown, List<Finding> fresh, TextTable details) {
    Verdict verdict = file.verdict();
    String name = Printable.of(file.file().name());
    files.add(file.sha256() + "  " + name + " (" + verdict.document().format() + ")");
    notes.addAll(BlockNotes.ofCard(shown));
    verdict.unverified().forEach(what -> notes.add("Unverified against the design: " + what));
    verdict
        .waived()
        .forEach(
            waived ->
                notes.add(
                    Printable.of(
                        "Waived: " + waived.finding() + " (" + waived.reason(shown) + ")")));
    fresh.forEach(finding -> counts[finding.level().ordinal()]++);
    for (FindingGroup folded : FindingGroup.everywhere(fresh)) {
      List<String> lines = folded.lines();
      findings.add(
          Map.of(
              "level",
              folded.first().level().toString(),
              "rule",
              folded.first().rule(),
              "blocks",
              String.join(" ", Words.runs(folded.blocks(), "-")),
              "headline",
              lines.get(0) + (file.isCopy() ? " (in " + name + ")" : ""),
              "details",
              details.numberOf(String.join("\n", lines.subList(1, lines.size())))));
    }
  }

  int count(Level level) {
    return counts[level.ordinal()];
  }

  /** The heading that it stands under. */
  String kind() {
    return findings.isEmpty()
        ? CLEAN
        : count(Level.ERROR) + count(Level.WARNING) > 0 ? FAULTY : NOTED;
  }

  Map<String, Object> fields() {
    fields.put("files", String.join("\n", files));
    fields.put("copies", files.size() > 1 ? ", " + Words.count(files.size(), "file") : "");
    fields.put("notes", notes);
    fields.put("findings", findings);
    fields.put(
        "badges",
        Arrays.stream(Level.values())
            .filter(level -> count(level) > 0)
            .map(
                level ->
                    Map.of(
                        "level",
                        level.toString(),
                        "text",
                        Words.count(count(level), level.toString())))
            .toList());
    return fields;
  }
}
