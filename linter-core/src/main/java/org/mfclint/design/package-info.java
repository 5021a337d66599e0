/** The YAML card design: reading it, writing it, and holding a dump against it. */
@NullMarked
package org.mfclint.design;

import org.jspecify.annotations.NullMarked;
