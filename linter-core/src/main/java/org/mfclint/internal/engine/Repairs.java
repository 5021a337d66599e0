package org.mfclint.internal.engine;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Replacement;
import org.mfclint.internal.model.Rewriter;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.text.Groups;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;
import org.mfclint.source.InputException;

/** The edits of a file's findings, as changes to the file. */
public final class Repairs {
  private Repairs() {}

  /** The selected findings that have an edit. In a design, those on one field belong together. */
  public static Collection<List<Finding>> byPlace(Verdict verdict, Predicate<Finding> selected) {
    Subject subject = verdict.document().whole();
    Groups<Object, Finding> groups = new Groups<>();
    for (Finding finding :
        subject.rewriter() == Rewriter.NONE ? List.<Finding>of() : verdict.findings()) {
      Optional<Edit> edit = selected.test(finding) ? finding.edit() : Optional.empty();
      if (edit.isPresent()) {
        Object place =
            subject instanceof Design
                ? subject.source().locate(edit.get().block(), edit.get().index())
                : edit.get().block();
        groups.add(place, finding);
      }
    }
    return groups.values();
  }

  /** The changes to the file that fix these findings; none if it cannot be edited so. */
  public static List<Replacement> toFix(Subject subject, List<Finding> findings) {
    List<Edit> edits = findings.stream().map(finding -> finding.edit().orElseThrow()).toList();
    try {
      return subject.rewriter().toHold(memoryAfter(subject.card(), edits));
    } catch (InputException cannot) {
      return List.of();
    }
  }

  /** The card's memory once these edits are made. */
  public static Bytes memoryAfter(Card card, Collection<Edit> edits) {
    Bytes memory = card.memory();
    for (Edit edit : edits) {
      memory = edit.applyTo(memory);
    }
    return memory;
  }

  /** How many errors {@code fix} can fix. In a raw dump every edit can be made. */
  public static int fixableErrors(Verdict verdict) {
    Subject subject = verdict.document().whole();
    int fixable = 0;
    if (subject instanceof Dump dump && dump.format() == Format.RAW) {
      for (Finding finding : verdict.findings()) {
        fixable += finding.level() == Level.ERROR && finding.edit().isPresent() ? 1 : 0;
      }
      return fixable;
    }
    for (List<Finding> group : byPlace(verdict, finding -> finding.level() == Level.ERROR)) {
      fixable += toFix(subject, group).isEmpty() ? 0 : group.size();
    }
    return fixable;
  }

  /** Whether an edit can be printed: none of its bytes is part of a secret key. */
  public static boolean showsNoKey(Card card, Edit edit) {
    boolean isPlain =
        Geometry.isTrailer(edit.block())
            && edit.index() >= TrailerField.ACCESS.offset()
            && edit.index() + edit.bytes().length() <= TrailerField.KEY_B.offset();
    return isPlain
        || !KeyMask.HIDE
            .on(Card.dumped(card.type(), edit.applyTo(card.memory())))
            .block(edit.block())
            .substring(2 * edit.index(), 2 * (edit.index() + edit.bytes().length()))
            .contains("*");
  }
}
