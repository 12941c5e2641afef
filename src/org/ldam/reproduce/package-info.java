/** The paper's six figures: the runs that each needs, its charts, and the paper's values beside ours. */
@NullMarked
package org.ldam.reproduce;

import org.jspecify.annotations.NullMarked;
