/** The engine as the web page sees it, and the tool that builds the page. */
@NullMarked
package org.mfclint.web;

import org.jspecify.annotations.NullMarked;
