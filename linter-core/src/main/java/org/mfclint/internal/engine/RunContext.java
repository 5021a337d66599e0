package org.mfclint.internal.engine;

import java.util.List;
import java.util.Optional;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.FleetMatches;
import org.mfclint.internal.model.Waiver;

/**
 * What a file is checked against besides itself.
 *
 * @param waivers those of the configuration that cover the file
 * @param unused those of the configuration that match nothing in the run, to be reported here
 * @param design the design that a dump has to conform to
 */
public record RunContext(
    List<Waiver> waivers,
    List<Waiver> unused,
    Optional<Design> design,
    Optional<FleetMatches> fleet) {
  /** For a file that stands alone. */
  public static final RunContext NONE =
      new RunContext(List.of(), List.of(), Optional.empty(), Optional.empty());
}
