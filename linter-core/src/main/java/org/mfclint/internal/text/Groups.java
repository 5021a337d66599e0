package org.mfclint.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Values that belong together under a key, in the order in which the keys first came. */
public final class Groups<K, V> {
  private final Map<K, List<V>> groups = new LinkedHashMap<>();

  /** Puts the value into the key's group. */
  public void add(K key, V value) {
    groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  /** Visits each group. */
  public void forEach(BiConsumer<K, List<V>> action) {
    groups.forEach(action);
  }

  /** One result for each group, in a list that the caller may change. */
  public <R> List<R> map(BiFunction<K, List<V>, R> result) {
    List<R> results = new ArrayList<>();
    forEach((key, values) -> results.add(result.apply(key, values)));
    return results;
  }

  /** The groups without their keys. */
  public Collection<List<V>> values() {
    return groups.values();
  }
}
