package org.mfclint.internal.render.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.content.KeyMask;
import org.mfclint.internal.model.content.MaskedCard;
import org.mfclint.internal.render.FindingGroup;
import org.mfclint.internal.render.Templates;
import org.mfclint.internal.render.card.BlockNotes;
import org.mfclint.internal.render.findings.Layouts;
import org.mfclint.internal.render.findings.ReportSettings;
import org.mfclint.internal.render.findings.Reporter;
import org.mfclint.internal.render.findings.RuleCounts;
import org.mfclint.internal.run.FileResult;
import org.mfclint.internal.run.Summary;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.Resources;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Level;

/**
 * One self-contained page. Every value passes through the template's escaping. A card's memory map
 * is data until the card is opened, which keeps a page of thousands quick.
 */
public final class HtmlReporter implements Reporter {
  private final Writer out;
  private final ReportSettings settings;
  private final RuleCounts counts = new RuleCounts();
  private final Layouts layouts = new Layouts();
  private final MemoryMaps maps = new MemoryMaps();
  private final List<Map<String, Object>> cards = new ArrayList<>();
  private final List<Map<String, Object>> others = new ArrayList<>();

  /** Starts a report, which is written when the run ends. */
  public HtmlReporter(Writer out, ReportSettings settings) {
    this.out = out;
    this.settings = settings;
  }

  @Override
  public void add(FileResult result) throws IOException {
    String name = Printable.of(result.file().name());
    if (result instanceof FileResult.Checked checked) {
      counts.add(checked.verdict().findings());
      cards.add(card(name, result.sha256(), checked.verdict()));
    } else if (result instanceof FileResult.Refused refused) {
      others.add(
          other(name, result, "unreadable", refused.refusal().getMessage().replace("\n", "; ")));
    } else if (result instanceof FileResult.Skipped skipped) {
      others.add(other(name, result, "skipped", skipped.reason()));
    }
  }

  private static Map<String, Object> other(
      String name, FileResult result, String status, String reason) {
    return Map.of(
        "name", name, "sha256", result.sha256(), "status", status, "reason", Printable.of(reason));
  }

  private Map<String, Object> card(String name, String sha256, Verdict verdict) throws IOException {
    Document input = verdict.document();
    MaskedCard shown = settings.mask().on(input.card());
    List<String> notes = BlockNotes.ofCard(shown);
    verdict.unverified().forEach(what -> notes.add("Unverified against the design: " + what));
    verdict
        .waived()
        .forEach(
            waived ->
                notes.add(
                    Printable.of(
                        "Waived: " + waived.finding() + " (" + waived.reason(shown) + ")")));
    List<Map<String, String>> badges = new ArrayList<>();
    for (Level level : Level.values()) {
      long count = verdict.findings().stream().filter(finding -> finding.level() == level).count();
      if (count > 0) {
        badges.add(Map.of("level", level.toString(), "text", Words.count(count, level.toString())));
      }
    }
    return Map.of(
        "name",
        name,
        "sha256",
        sha256,
        "about",
        input.hasCard()
            ? input.card().type().title()
                + ", "
                + input.format()
                + ", "
                + input.whole().identity().describe(shown)
            : "source code, " + Words.count(input.subjects().size(), "trailer"),
        "checkedAs",
        "preset " + verdict.preset() + ", chip " + verdict.chip(),
        "layout",
        input.hasCard() ? layouts.add(name, input.card()) : 0,
        "map",
        input.hasCard() ? maps.add(shown, verdict.chip()) : "[]",
        "badges",
        badges,
        "notes",
        notes,
        "findings",
        FindingGroup.everywhere(verdict.findings()).stream().map(HtmlReporter::finding).toList());
  }

  private static Map<String, Object> finding(FindingGroup folded) {
    List<String> lines = folded.lines();
    return Map.of(
        "level", folded.first().level().toString(),
        "rule", folded.first().rule(),
        "blocks", String.join(" ", Words.runs(folded.blocks(), "-")),
        "headline", lines.get(0),
        "details", String.join("\n", lines.subList(1, lines.size())));
  }

  @Override
  public void finish(Summary summary) throws IOException {
    List<Layouts.Group> groups = layouts.groups();
    Map<String, Object> page = new HashMap<>();
    page.put("summary", summary.toString());
    page.put("version", Resources.version());
    page.put(
        "options",
        Printable.of(
                settings.options()
                    + " --fail-on "
                    + settings.failOn()
                    + (settings.mask() == KeyMask.SHOW ? " --show-keys" : ""))
            .strip());
    page.put(
        "keys",
        settings.mask() == KeyMask.SHOW
            ? "shown: this report is a secret"
            : "masked, except for well-known ones");
    page.put("rules", counts.rows().stream().map(this::ruleRow).toList());
    page.put("ruleIds", counts.rows().stream().map(row -> row.rule).distinct().sorted().toList());
    page.put("layouts", groups.stream().map(group -> layoutRow(group, groups.get(0))).toList());
    page.put("cards", cards);
    page.put("others", others);
    page.put("hasOthers", !others.isEmpty());
    page.put("rights", maps.rightsTable());
    page.put("style", Resources.read(HtmlReporter.class, "report.css"));
    page.put("script", Resources.read(HtmlReporter.class, "report.js"));
    Templates.fill(Templates.load(HtmlReporter.class, "report.mustache"), page, out);
  }

  private Map<String, Object> ruleRow(RuleCounts.Count row) {
    return Map.of(
        "rule", row.rule,
        "level", row.level.toString(),
        "findings", Words.number(row.findings),
        "cards", Words.number(row.cards),
        "about", settings.catalogue().find(row.rule).orElseThrow().info().summary());
  }

  private static Map<String, Object> layoutRow(Layouts.Group group, Layouts.Group commonest) {
    return Map.of(
        "number",
        group.number,
        "cards",
        Words.number(group.cards),
        "about",
        Layouts.describe(group, commonest),
        "files",
        group.files());
  }
}
