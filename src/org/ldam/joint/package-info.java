/** All the patterns at once, from the kernel alone: lattice reduction, and a search among rotations. */
@NullMarked
package org.ldam.joint;

import org.jspecify.annotations.NullMarked;
