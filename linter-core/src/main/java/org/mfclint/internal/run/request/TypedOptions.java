package org.mfclint.internal.run.request;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Options as the user has typed them. A {@link CheckRequest} validates them. */
public final class TypedOptions {
  private final Map<CheckOption, List<String>> values = new EnumMap<>(CheckOption.class);

  /** With an option that may be repeated. */
  public TypedOptions with(CheckOption option, List<String> typed) {
    values.put(option, typed);
    return this;
  }

  /** With an option's value, if it has one. */
  public TypedOptions with(CheckOption option, @Nullable Object typed) {
    return typed == null ? this : with(option, List.of(typed.toString()));
  }

  /** With a flag, if it is set. */
  public TypedOptions with(CheckOption flag, boolean isSet) {
    return isSet ? with(flag, List.of("")) : this;
  }

  List<String> valuesOf(CheckOption option) {
    return values.getOrDefault(option, List.of());
  }

  /** As on the command line. */
  @Override
  public String toString() {
    List<String> words = new ArrayList<>();
    values.forEach(
        (option, all) -> all.forEach(value -> words.add((option + " " + value).strip())));
    return String.join(" ", words);
  }
}
