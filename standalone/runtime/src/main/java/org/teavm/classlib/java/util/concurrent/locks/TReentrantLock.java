package org.teavm.classlib.java.util.concurrent.locks;

/** The standalone builds have one thread, so a lock is always free. */
public class TReentrantLock implements TLock {
  @Override
  public void lock() {}

  @Override
  public boolean tryLock() {
    return true;
  }

  @Override
  public void unlock() {}
}
