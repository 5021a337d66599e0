package org.mfclint.cli.commands;

import java.util.Arrays;
import java.util.Iterator;
import org.mfclint.access.Chip;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.render.report.ReportFormat;
import org.mfclint.internal.run.results.FailOn;
import org.mfclint.internal.write.Conversion;
import org.mfclint.lint.Preset;

/** The values that the shell offers for each option. picocli wants a class for each. */
final class Completions {
  private Completions() {}

  private static Iterator<String> names(Object[] values) {
    return Arrays.stream(values).map(Object::toString).iterator();
  }

  static final class Chips implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Chip.values());
    }
  }

  static final class Colors implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Subcommand.COLORS.iterator();
    }
  }

  static final class Presets implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Preset.values());
    }
  }

  static final class Reports implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(ReportFormat.values());
    }
  }

  static final class Rules implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalogue.load().ids().iterator();
    }
  }

  static final class Targets implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Conversion.TARGETS.toArray());
    }
  }

  static final class Thresholds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(FailOn.values());
    }
  }
}
