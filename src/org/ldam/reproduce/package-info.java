/** Charts of sweeps, and the paper's six figures: the runs that each needs, and the paper's values beside ours. */
@NullMarked
package org.ldam.reproduce;

import org.jspecify.annotations.NullMarked;
