package org.mfclint.internal.render.card;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.plan.Plan;
import org.mfclint.internal.analysis.plan.Step;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.model.content.KeyMask;
import org.mfclint.internal.model.content.MaskedCard;
import org.mfclint.internal.render.Diagnostics;
import org.mfclint.internal.render.Json;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;

/** A plan for people and for scripts, with the target's lint errors beside it. */
public record PlanReport(
    Plan plan, String targetFile, Verdict target, KeyMask mask, MaskedCard shownTarget) {
  private static final String INDENT = "      ";

  /** The numbered writes, or the obstacles. */
  public String asText(Palette palette) {
    StringBuilder text =
        new StringBuilder(
            new Diagnostics(mask, palette)
                .findings(targetFile, target.document(), target.errors()));
    for (String obstacle : plan.obstacles()) {
      text.append(palette.red("obstacle")).append(": ").append(wrapped(obstacle)).append('\n');
    }
    int number = 0;
    for (Step step : plan.steps()) {
      text.append(Words.rightAligned(++number + ".", 5)).append(' ');
      text.append(
          palette.bold(
              "block "
                  + step.block()
                  + " (sector "
                  + Geometry.sectorOf(step.block())
                  + "): "
                  + step.purpose()));
      text.append(step.irreversible() ? "  " + palette.red("IRREVERSIBLE") + "\n" : "\n");
      if (!step.verifyFirst().isEmpty()) {
        text.append(INDENT)
            .append(palette.green("verify first: " + wrapped(step.verifyFirst())))
            .append('\n');
      }
      text.append(INDENT)
          .append("log in with key ")
          .append(step.auth())
          .append(' ')
          .append(shown(step.key()))
          .append(", write ")
          .append(spelledOut(step))
          .append('\n');
      if (!step.verify().isEmpty()) {
        text.append(INDENT).append(palette.green("verify: " + wrapped(step.verify()))).append('\n');
      }
    }
    text.append(text.isEmpty() ? "" : "\n");
    notes()
        .forEach(
            note ->
                text.append(palette.cyan("note")).append(": ").append(wrapped(note)).append('\n'));
    return text + palette.bold(conclusion()) + "\n";
  }

  /** What the plan leaves alone, and the rules that warn of its target. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(plan.notes());
    List<String> warned =
        target.findings().stream()
            .filter(finding -> finding.level() == Level.WARNING)
            .map(Finding::rule)
            .distinct()
            .toList();
    if (!warned.isEmpty()) {
      notes.add("`mfclint check` warns of " + Words.and(warned) + " in the target");
    }
    return notes;
  }

  private static String wrapped(String text) {
    return String.join("\n" + INDENT, Words.wrap(text, Diagnostics.WIDTH - 14));
  }

  private String conclusion() {
    if (!plan.isPossible()) {
      return "impossible: " + Words.count(plan.obstacles().size(), "obstacle");
    }
    long irreversible = plan.steps().stream().filter(Step::irreversible).count();
    return (plan.steps().isEmpty()
            ? "nothing to write"
            : Words.count(plan.steps().size(), "write")
                + ", "
                + (irreversible == 0 ? "none" : irreversible)
                + " irreversible")
        + (target.errors().isEmpty()
            ? ""
            : "; the target has " + Words.count(target.errors().size(), "lint error"));
  }

  private String shown(Key key) {
    boolean byName = !key.hasValue() || (mask == KeyMask.HIDE && !key.variable().isEmpty());
    return byName ? "${" + Hex.withoutKey(key.variable()) + "}" : mask.key(key.bytes());
  }

  private String spelledOut(Step step) {
    if (step.writtenKeys().isEmpty()) {
      return data(step);
    }
    return shown(step.writtenKeys().get(0))
        + " "
        + step.data().slice(TrailerField.ACCESS.offset(), 4).hex()
        + " "
        + shown(step.writtenKeys().get(1));
  }

  private String data(Step step) {
    return step.writtenKeys().isEmpty()
        ? shownTarget.block(step.block())
        : mask.trailer(step.data());
  }

  /** Writes the plan for scripts. */
  public void writeJson(Writer out) throws IOException {
    JsonGenerator json = Json.start(out);
    json.writeBooleanField("possible", plan.isPossible());
    Json.strings(json, "obstacles", plan.obstacles());
    json.writeArrayFieldStart("steps");
    for (Step step : plan.steps()) {
      json.writeStartObject();
      json.writeNumberField("block", step.block());
      json.writeStringField("auth", step.auth().name());
      json.writeStringField("key", mask.key(step.key().bytes()));
      Json.unlessEmpty(json, "keyName", Hex.withoutKey(step.key().variable()));
      json.writeStringField("data", data(step));
      for (int i = 0; i < step.writtenKeys().size(); i++) {
        Json.unlessEmpty(
            json,
            "key" + KeyType.values()[i] + "Name",
            Hex.withoutKey(step.writtenKeys().get(i).variable()));
      }
      json.writeBooleanField("irreversible", step.irreversible());
      json.writeStringField("purpose", step.purpose());
      Json.unlessEmpty(json, "verifyFirst", step.verifyFirst());
      Json.unlessEmpty(json, "verify", step.verify());
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.strings(json, "notes", notes());
    Json.findings(json, target.errors());
    Json.end(json, out);
  }
}
