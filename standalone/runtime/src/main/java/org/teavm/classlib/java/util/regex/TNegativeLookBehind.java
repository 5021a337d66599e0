package org.teavm.classlib.java.util.regex;

import java.util.ArrayList;

/**
 * Takes the place of TeaVM's class for {@code (?<!…)}, which searches back to the start of the text
 * from every character, and so takes quadratic time on a long line.
 */
class TNegativeLookBehind extends TAtomicJointSet {
  // mfclint's patterns look back one character.
  private static final int FURTHEST = 4;

  @SuppressWarnings("NonApiType") // TeaVM's parser calls this constructor.
  public TNegativeLookBehind(ArrayList<TAbstractSet> choices, TFSet end) {
    super(choices, end);
  }

  @Override
  public int matches(int at, CharSequence text, TMatchResultImpl match) {
    match.setConsumed(groupIndex, at);
    for (TAbstractSet choice : children) {
      for (int from = Math.max(0, at - FURTHEST); from <= at; from++) {
        if (choice.matches(from, text, match) >= 0) {
          return -1;
        }
      }
    }
    return next.matches(at, text, match);
  }

  @Override
  public boolean hasConsumed(TMatchResultImpl match) {
    return false;
  }

  @Override
  protected String getName() {
    return "not behind";
  }
}
