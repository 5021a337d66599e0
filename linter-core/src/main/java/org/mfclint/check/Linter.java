package org.mfclint.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Chip;
import org.mfclint.config.Config;
import org.mfclint.config.Waiver;
import org.mfclint.design.Conformance;
import org.mfclint.design.Design;
import org.mfclint.fleet.FleetMatches;
import org.mfclint.input.Input;
import org.mfclint.lint.FactRule;
import org.mfclint.lint.Level;
import org.mfclint.lint.Preset;
import org.mfclint.lint.Rule;
import org.mfclint.lint.RuleInfo;
import org.mfclint.source.InputException;

/** Lints single cards under one configuration. */
public final class Linter {
  /**
   * What a card is checked against besides itself.
   *
   * @param waivers those of the configuration that cover the card's file
   * @param unused those of the configuration that match nothing in the run, to be reported here
   */
  public record Surroundings(
      List<Waiver> waivers,
      List<Waiver> unused,
      Optional<Design> design,
      Optional<FleetMatches> fleet) {
    public static final Surroundings NONE =
        new Surroundings(List.of(), List.of(), Optional.empty(), Optional.empty());
  }

  private record Enabled(Rule rule, String id, Level level, @Nullable Class<?> needs) {}

  private final List<Enabled> rules = new ArrayList<>();
  private final CheckOptions options;
  private final Config config;
  private final Preset preset;
  private final Set<Long> listedKeys;

  public Linter(Catalogue catalogue, CheckOptions options, Config config, Set<Long> moreKeys) {
    this.options = options;
    this.config = config;
    this.preset = options.preset().orElse(config.preset().orElse(options.defaultPreset()));
    this.listedKeys = new HashSet<>(moreKeys);
    listedKeys.addAll(config.keys());
    for (Rule rule : catalogue.rules()) {
      RuleInfo info = rule.info();
      Optional<Level> level =
          config.levels().getOrDefault(info.id(), Optional.of(info.level(preset)));
      if (level.isPresent() && !options.disabled().contains(info.id())) {
        rules.add(
            new Enabled(
                rule,
                info.id(),
                level.get(),
                rule instanceof FactRule<?> special ? special.needs() : null));
      }
    }
  }

  Config config() {
    return config;
  }

  /** The option, or else the design's chip, or else the configuration's. */
  public Chip chipFor(Optional<Design> design) {
    Optional<Chip> designed = design.isPresent() ? design.get().chip() : Optional.empty();
    return options.chip().orElse(designed.orElse(config.chip().orElse(Chip.NXP)));
  }

  public Verdict lint(Input input, Surroundings around) throws InputException {
    Optional<Design> own = input.asDesign();
    Optional<Design> design = own.isPresent() ? own : around.design();
    Inspection inspection = inspect(input, design, around);
    for (Enabled rule : rules) {
      if (applies(rule, inspection)) {
        inspection.run(rule.rule(), rule.id(), rule.level());
      }
    }
    List<Waiver> inDesign = design.isPresent() ? design.get().waivers() : List.of();
    Waiving waiving = new Waiving(inDesign, around.waivers());
    waiving.sort(inspection.takeFindings());
    List<Waiver> idleInConfig = idle(around.waivers(), waiving, inspection);
    List<Waiver> idleInDesign = own.isPresent() ? idle(inDesign, waiving, inspection) : List.of();
    if (!idleInDesign.isEmpty() || !around.unused().isEmpty()) {
      inspection.learn(new UnusedWaivers(idleInDesign, around.unused(), config.file()));
      for (Enabled rule : rules) {
        if (UnusedWaivers.class.equals(rule.needs())) {
          inspection.run(rule.rule(), rule.id(), rule.level());
        }
      }
      waiving.sort(inspection.takeFindings());
    }
    Optional<Conformance> conformance = inspection.fact(Conformance.class);
    List<String> unverified = conformance.isPresent() ? conformance.get().unverified() : List.of();
    return new Verdict(
        input,
        preset,
        inspection.chip(),
        waiving.open(),
        waiving.waived(),
        unverified,
        idleInConfig);
  }

  private Inspection inspect(Input input, Optional<Design> design, Surroundings around) {
    Inspection inspection = new Inspection(input, chipFor(design), preset, listedKeys);
    inspection.learn(input.identity());
    inspection.learn(input.header());
    if (input instanceof Input.OfDump of) {
      of.dump().padding().ifPresent(inspection::learn);
      around.fleet().ifPresent(inspection::learn);
      design.ifPresent(wanted -> inspection.learn(Conformance.of(input.card(), wanted)));
    } else {
      design.ifPresent(inspection::learn);
    }
    return inspection;
  }

  private static boolean applies(Enabled rule, Inspection inspection) {
    return rule.needs() == null || inspection.fact(rule.needs()).isPresent();
  }

  // A waiver for a rule that did not run has had no chance to match.
  private List<Waiver> idle(List<Waiver> waivers, Waiving waiving, Inspection inspection) {
    if (waivers.isEmpty()) {
      return waivers;
    }
    return waivers.stream()
        .filter(waiver -> !waiving.hasUsed(waiver))
        .filter(
            waiver ->
                rules.stream()
                    .anyMatch(rule -> rule.id().equals(waiver.rule()) && applies(rule, inspection)))
        .toList();
  }
}
