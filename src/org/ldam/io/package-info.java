/** Patterns and kernels in files and streams. The nodes and the command line share these readers. */
@NullMarked
package org.ldam.io;

import org.jspecify.annotations.NullMarked;
