package org.teavm.classlib.java.util.stream.impl;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Takes the place of TeaVM's class of this name, since this jar comes first on the class path. That
 * one forgets what it has seen whenever the stream is resumed, and so lets repeats through.
 */
public class TDistinctStreamImpl<T> extends TWrappingStreamImpl<T, T> {
  private final Set<T> seen = new HashSet<>();

  public TDistinctStreamImpl(TSimpleStreamImpl<T> source) {
    super(source);
  }

  @Override
  protected Predicate<T> wrap(Predicate<? super T> next) {
    return item -> !seen.add(item) || next.test(item);
  }
}
