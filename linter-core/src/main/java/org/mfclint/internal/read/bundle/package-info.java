/** Opens the files that hold other files. Nothing is unpacked to disk. */
@NullMarked
package org.mfclint.internal.read.bundle;

import org.jspecify.annotations.NullMarked;
