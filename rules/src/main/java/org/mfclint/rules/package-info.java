/** The built-in rules: one class and one page each. They are public only for the service loader. */
@NullMarked
package org.mfclint.rules;

import org.jspecify.annotations.NullMarked;
