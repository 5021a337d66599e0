package org.mfclint.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.mfclint.access.AccessBits;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.search.Proof;
import org.mfclint.internal.model.Conformance;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.FleetMatches;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.model.UnusedWaivers;
import org.mfclint.lint.RuleContext;

/** What the built-in rules see of a subject, beyond what every rule sees. */
public interface SubjectContext extends RuleContext {
  /** The dump or design that is being checked. */
  Subject subject();

  /** The design that applies: the subject itself, or the one that a dump is compared with. */
  Optional<Design> design();

  /** What became of each of the design's expectations on this card. */
  List<Proof> proofs();

  /** Safe access bits under which all of a sector's expectations hold, if there are any. */
  Optional<AccessBits> expectedBits(Sector.Valid sector, boolean keepsLock);

  /** Whether each of a sector's expectations that holds would hold under other access bits too. */
  boolean keepsExpectations(Sector.Valid sector, AccessBits bits);

  /** Whether the user has waived this rule in this sector, or has turned it off. */
  boolean accepts(String ruleId, int sector);

  /** How a dump compares with the design of {@code --design}. */
  Optional<Conformance> conformance();

  /** How a dump relates to the others under {@code --fleet}. */
  Optional<FleetMatches> fleet();

  /** The waivers that matched nothing. They are known only after all other rules have run. */
  Optional<UnusedWaivers> unusedWaivers();
}
