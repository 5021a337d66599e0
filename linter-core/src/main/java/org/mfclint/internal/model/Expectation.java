package org.mfclint.internal.model;

import java.util.List;
import org.mfclint.source.Location;

/**
 * One operation of an {@code expect} entry, in one sector.
 *
 * @param blocks the data blocks, or the trailer for an ability that concerns it
 * @param wanted true under {@code can}, false under {@code never}
 */
public record Expectation(
    int sector,
    Holder holder,
    Ability ability,
    List<Integer> blocks,
    boolean wanted,
    Location at) {}
