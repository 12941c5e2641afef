/** The L-layer relaxation: its model, its schedule, and what is read from it. */
@NullMarked
package org.ldam.dynamics;

import org.jspecify.annotations.NullMarked;
