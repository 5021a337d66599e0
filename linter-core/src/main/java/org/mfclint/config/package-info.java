/** The .mfclint.yaml file, key lists and waivers. */
@NullMarked
package org.mfclint.config;

import org.jspecify.annotations.NullMarked;
