package org.mfclint.internal.run.request;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.PatternSyntaxException;
import org.mfclint.access.Chip;
import org.mfclint.internal.analysis.ConditionalRule;
import org.mfclint.internal.analysis.Need;
import org.mfclint.internal.analysis.plan.PlanOptions;
import org.mfclint.internal.analysis.replay.StartingCard;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.engine.LintOptions;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.internal.run.results.FailOn;
import org.mfclint.internal.text.Glob;
import org.mfclint.lint.Preset;
import org.mfclint.lint.Rule;

/** What a user asks of a run. It exists only if every option is valid, and they fit each other. */
public final class CheckRequest {
  private static final List<CheckOption> PATHS =
      List.of(
          CheckOption.KEYS,
          CheckOption.DESIGN,
          CheckOption.FROM,
          CheckOption.CONFIG,
          CheckOption.BASELINE);

  private final Host host;
  private final Catalogue catalogue = Catalogue.load();
  private final Caller caller;
  private final TypedOptions typed;
  private final Map<CheckOption, List<HostFile>> files = new EnumMap<>(CheckOption.class);
  private final List<Glob> excludes = new ArrayList<>();
  private final FailOn failOn;
  private final boolean isGen2;
  private final LintOptions lint;

  /** Validates the options. It opens no file. */
  public CheckRequest(Host host, Caller caller, TypedOptions typed) throws CommandError {
    this.host = host;
    this.caller = caller;
    this.typed = typed;
    this.failOn = choice(CheckOption.FAIL_ON, FailOn.values()).orElse(FailOn.ERROR);
    this.isGen2 =
        choice(CheckOption.MAGIC, PlanOptions.Magic.values())
            .equals(Optional.of(PlanOptions.Magic.GEN2));
    this.lint =
        new LintOptions(
            choice(CheckOption.PRESET, Preset.values()),
            caller.defaultPreset(),
            choice(CheckOption.CHIP, Chip.values()),
            Set.copyOf(choices(CheckOption.DISABLE, catalogue.ids())),
            Set.copyOf(choices(CheckOption.SELECT, catalogue.ids())),
            Set.of(),
            StartingCard.UNKNOWN);
    resolvePaths();
    requireApart(CheckOption.CONFIG, CheckOption.NO_CONFIG);
    // The baseline would lack the findings of all other rules.
    requireApart(CheckOption.SELECT, CheckOption.WRITE_BASELINE);
    if (!Collections.disjoint(lint.disabled(), lint.selected())) {
      throw new CommandError(
          nameOf(CheckOption.SELECT)
              + " and "
              + nameOf(CheckOption.DISABLE)
              + " name the same rule");
    }
    for (String id : new TreeSet<>(lint.selected())) {
      requireCanRun(catalogue.find(id).orElseThrow());
    }
    if (files(CheckOption.DESIGN).size() > 1) {
      throw new CommandError(
          nameOf(CheckOption.DESIGN) + " takes one design; run the check once for each");
    }
  }

  // Such a rule would find nothing, and the run would pass.
  private void requireCanRun(Rule rule) throws CommandError {
    String lacking =
        switch (rule instanceof ConditionalRule own ? own.need() : Need.NOTHING) {
          case COMPARISON -> has(CheckOption.DESIGN) ? "" : nameOf(CheckOption.DESIGN);
          case FLEET -> has(CheckOption.FLEET) ? "" : nameOf(CheckOption.FLEET);
          case UNUSED_WAIVERS ->
              lint.selected().size() > 1 ? "" : "the rules that the waivers name";
          default -> "";
        };
    if (!lacking.isEmpty()) {
      throw new CommandError(
          nameOf(CheckOption.SELECT)
              + " names "
              + rule.info().id()
              + ", which cannot run without "
              + lacking);
    }
  }

  private void resolvePaths() throws CommandError {
    for (CheckOption option : PATHS) {
      for (String path : typed.valuesOf(option)) {
        files
            .computeIfAbsent(option, unused -> new ArrayList<>())
            .add(OptionValues.path(host, path));
      }
    }
    for (String path : typed.valuesOf(CheckOption.WRITE_BASELINE)) {
      files.put(CheckOption.WRITE_BASELINE, List.of(OptionValues.target(host, path)));
    }
    for (String pattern : typed.valuesOf(CheckOption.EXCLUDE)) {
      try {
        excludes.add(new Glob("**/" + pattern.replaceAll("^\\.?/|/$", "") + "{,/**}"));
      } catch (PatternSyntaxException e) {
        throw new CommandError(
            nameOf(CheckOption.EXCLUDE) + " has a bad pattern; close each [ and {", e);
      }
    }
  }

  private void requireApart(CheckOption one, CheckOption other) throws CommandError {
    if (has(one) && has(other)) {
      throw new CommandError(nameOf(one) + " and " + nameOf(other) + " exclude each other");
    }
  }

  private <T> Optional<T> choice(CheckOption option, T[] choices) throws CommandError {
    return choices(option, List.of(choices)).stream().findFirst();
  }

  private <T> List<T> choices(CheckOption option, Collection<T> choices) throws CommandError {
    List<T> chosen = new ArrayList<>();
    for (String value : typed.valuesOf(option)) {
      chosen.add(OptionValues.choice(nameOf(option), value.strip(), choices));
    }
    return chosen;
  }

  /** Whether the option was given. */
  public boolean has(CheckOption option) {
    return !typed.valuesOf(option).isEmpty();
  }

  /** The option as the caller's users spell it. */
  public String nameOf(CheckOption option) {
    return caller.names().apply(option);
  }

  /** The files that an option names. */
  public List<HostFile> files(CheckOption option) {
    return files.getOrDefault(option, List.of());
  }

  /** The file that an option names. */
  public Optional<HostFile> file(CheckOption option) {
    return files(option).stream().findFirst();
  }

  /**
   * Whether a pattern matches the file's path below the folder that was named. It may start in the
   * folder's own path, but not end there.
   */
  public boolean excludes(InputFile file) {
    String path = file.name().replace('\\', '/');
    String folder = path.substring(0, file.lengthOfNamedFolder());
    return Glob.anyMatches(excludes, path.substring(folder.length()))
        || (Glob.anyMatches(excludes, path) && !Glob.anyMatches(excludes, folder));
  }

  /** The machine. */
  public Host host() {
    return host;
  }

  /** Who asks. */
  public Caller caller() {
    return caller;
  }

  /** All rules, whether they are on or not. */
  public Catalogue catalogue() {
    return catalogue;
  }

  /** How each card is to be judged. */
  public LintOptions lint() {
    return lint;
  }

  /** The least level that fails the run. */
  public FailOn failOn() {
    return failOn;
  }

  /** Whether scripts run on a magic card that lets block 0 be written. */
  public boolean isGen2() {
    return isGen2;
  }

  /** The options, as on the command line. */
  @Override
  public String toString() {
    return typed.toString();
  }
}
