/** Kernels, held as their K×N factor: Hebbian, dreamed, or factored from a matrix. */
@NullMarked
package org.ldam.kernel;

import org.jspecify.annotations.NullMarked;
