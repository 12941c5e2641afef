/** Reconstructed patterns against the true ones. */
@NullMarked
package org.ldam.score;

import org.jspecify.annotations.NullMarked;
