/** What TeaVM has to be told when it compiles the engine. */
@NullMarked
package org.mfclint.standalone;

import org.jspecify.annotations.NullMarked;
