package org.mfclint.internal.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** Takes the place of {@code Stream.distinct}, which lets repeats through under TeaVM. */
public final class Distinct {
  private Distinct() {}

  /** The items in their order, each once. */
  public static <T> List<T> of(Stream<T> items) {
    return List.copyOf(new LinkedHashSet<>(items.toList()));
  }
}
