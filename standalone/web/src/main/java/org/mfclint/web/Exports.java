package org.mfclint.web;

import org.teavm.jso.JSExport;

/** The engine's one door to the page. */
public final class Exports {
  private Exports() {}

  /** TeaVM wants a main method, and the page has no use for one. */
  public static void main(String[] args) {}

  /** Answers a request of the page, as {@link Jobs#answer} does. */
  @JSExport
  public static String mfclint(String request) {
    return Jobs.answer(request);
  }
}
