package org.teavm.classlib.java.util.concurrent.atomic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Jackson uses of such an array, for one thread. */
public class TAtomicReferenceArray<E> {
  private final List<@Nullable E> items;

  public TAtomicReferenceArray(int length) {
    items = new ArrayList<>(Collections.nCopies(length, null));
  }

  public @Nullable E get(int index) {
    return items.get(index);
  }

  public void set(int index, @Nullable E item) {
    items.set(index, item);
  }

  public @Nullable E getAndSet(int index, @Nullable E item) {
    return items.set(index, item);
  }
}
