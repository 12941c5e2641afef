/** The sweeps on an NVIDIA GPU, through JCuda's driver API. */
@NullMarked
package org.ldam.cuda;

import org.jspecify.annotations.NullMarked;
