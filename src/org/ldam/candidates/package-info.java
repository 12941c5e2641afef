/** From the layers' states to distinct, accepted patterns. */
@NullMarked
package org.ldam.candidates;

import org.jspecify.annotations.NullMarked;
