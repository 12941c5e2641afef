/** Patterns as bits, and their generators. */
@NullMarked
package org.ldam.patterns;

import org.jspecify.annotations.NullMarked;
