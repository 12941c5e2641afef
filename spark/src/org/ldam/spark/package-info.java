/** Sweeps on Apache Spark: a thin shell that the command line finds as a service. */
@NullMarked
package org.ldam.spark;

import org.jspecify.annotations.NullMarked;
