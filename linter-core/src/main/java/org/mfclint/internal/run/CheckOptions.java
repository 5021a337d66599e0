package org.mfclint.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mfclint.internal.engine.LintOptions;
import org.mfclint.internal.run.baseline.Baseline;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.results.FailOn;
import org.mfclint.lint.Preset;

/** What a user asks of a run. It is filled in before the run starts. */
public final class CheckOptions {
  final LintOptions lint;
  Optional<HostFile> config = Optional.empty();
  boolean noConfig;
  List<HostFile> keyLists = List.of();
  Optional<HostFile> design = Optional.empty();
  boolean digests;
  Optional<HostFile> from = Optional.empty();
  boolean gen2;
  Optional<HostFile> baseline = Optional.empty();
  Optional<Baseline> recording = Optional.empty();
  Optional<FailOn> quiet = Optional.empty();
  List<String> excludes = List.of();
  boolean realZeroKeys;
  private boolean fleet;

  /** A run that judges each card in this way. */
  public CheckOptions(LintOptions lint) {
    this.lint = lint;
  }

  /** Uses this file in place of the nearest configuration, or none at all. */
  public CheckOptions config(Optional<HostFile> file, boolean none) {
    config = file;
    noConfig = none;
    return this;
  }

  /** Takes the keys in these files as no secret. */
  public CheckOptions keyLists(List<HostFile> files) {
    keyLists = files;
    return this;
  }

  /** Compares every dump with this design. */
  public CheckOptions design(Optional<HostFile> file) {
    design = file;
    return this;
  }

  /** Plays scripts on this card, which may be a gen2 magic one. */
  public CheckOptions from(Optional<HostFile> card, boolean isGen2) {
    from = card;
    gen2 = isGen2;
    return this;
  }

  /** Takes a key of zeros in a dump as real. */
  public CheckOptions realZeroKeys(boolean wanted) {
    realZeroKeys = wanted;
    return this;
  }

  /** Leaves out the findings in this baseline, in place of the configuration's. */
  public CheckOptions baseline(Optional<HostFile> file) {
    baseline = file;
    return this;
  }

  /** Records every finding in this baseline, and uses no other. */
  public CheckOptions recording(Optional<Baseline> target) {
    recording = target;
    return this;
  }

  /** Reports only the findings that fail the run at this level, and no skipped file. */
  public CheckOptions quiet(Optional<FailOn> level) {
    quiet = level;
    return this;
  }

  /** Notes for the report which patterns have left files out. */
  public CheckOptions excluded(List<String> patterns) {
    excludes = patterns;
    return this;
  }

  /** Takes each input's SHA-256. */
  public CheckOptions digests(boolean wanted) {
    digests = wanted;
    return this;
  }

  /** Compares the dumps with each other. */
  public CheckOptions fleet(boolean wanted) {
    fleet = wanted;
    return this;
  }

  /** Whether the dumps are compared with each other. */
  public boolean isFleet() {
    return fleet;
  }

  /** The preset where no configuration names another. */
  public Preset preset() {
    return lint.preset().orElse(lint.defaultPreset());
  }

  /** The options as they would be typed. */
  @Override
  public String toString() {
    List<String> text = new ArrayList<>();
    lint.preset().ifPresent(given -> text.add("--preset " + given));
    lint.chip().ifPresent(given -> text.add("--chip " + given));
    lint.disabled().stream().sorted().forEach(rule -> text.add("--disable " + rule));
    config.ifPresent(file -> text.add("--config " + file.name()));
    keyLists.forEach(file -> text.add("--keys " + file.name()));
    design.ifPresent(file -> text.add("--design " + file.name()));
    from.ifPresent(file -> text.add("--from " + file.name()));
    baseline.ifPresent(file -> text.add("--baseline " + file.name()));
    excludes.forEach(pattern -> text.add("--exclude " + pattern));
    quiet.ifPresent(level -> text.add("--quiet"));
    return (String.join(" ", text)
            + (noConfig ? " --no-config" : "")
            + (realZeroKeys ? " --real-zero-keys" : "")
            + (fleet ? " --fleet" : ""))
        .strip();
  }
}
