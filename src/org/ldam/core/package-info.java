/** What every stage needs: parameters, random streams, threads, progress and errors. */
@NullMarked
package org.ldam.core;

import org.jspecify.annotations.NullMarked;
