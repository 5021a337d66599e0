/** The JVM's files, threads and environment. No other package touches the machine. */
@NullMarked
package org.mfclint.internal.host;

import org.jspecify.annotations.NullMarked;
