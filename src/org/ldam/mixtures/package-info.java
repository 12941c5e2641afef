/** Mixtures of patterns, from which the relaxation starts. */
@NullMarked
package org.ldam.mixtures;

import org.jspecify.annotations.NullMarked;
