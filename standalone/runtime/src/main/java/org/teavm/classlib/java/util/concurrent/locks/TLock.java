package org.teavm.classlib.java.util.concurrent.locks;

/** What Jackson uses of a lock. */
public interface TLock {
  void lock();

  boolean tryLock();

  void unlock();
}
