package org.mfclint.check;

import java.nio.file.Path;
import java.util.List;
import org.mfclint.config.Waiver;

/** The waivers that matched nothing: those in this design, and those in its configuration. */
public record UnusedWaivers(List<Waiver> inDesign, List<Waiver> inConfig, Path configFile) {}
