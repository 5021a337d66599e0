package org.mfclint.internal.model;

import java.util.Optional;
import org.mfclint.lint.RuleContext;

/** What the built-in rules see of a subject, beyond what every rule sees. */
public interface SubjectContext extends RuleContext {
  /** The dump or design that is being checked. */
  Subject subject();

  /** The design that applies: the subject itself, or the one that a dump is compared with. */
  Optional<Design> design();

  /** How a dump compares with the design of {@code --design}. */
  Optional<Conformance> conformance();

  /** How a dump relates to the others under {@code --fleet}. */
  Optional<FleetMatches> fleet();

  /** The waivers that matched nothing. They are known only after all other rules have run. */
  Optional<UnusedWaivers> unusedWaivers();
}
