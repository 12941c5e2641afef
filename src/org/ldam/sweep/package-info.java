/** Many independent runs over a table of settings, and what is read from their results. */
@NullMarked
package org.ldam.sweep;

import org.jspecify.annotations.NullMarked;
