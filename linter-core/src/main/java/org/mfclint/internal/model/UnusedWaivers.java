package org.mfclint.internal.model;

import java.util.List;

/** The waivers that matched nothing: those in this design, and those in its configuration. */
public record UnusedWaivers(List<Waiver> inDesign, List<Waiver> inConfig, String configFile) {}
