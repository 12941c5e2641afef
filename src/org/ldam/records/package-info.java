/** From unlabelled records: their kernel, their classes, and each record's match among known patterns. */
@NullMarked
package org.ldam.records;

import org.jspecify.annotations.NullMarked;
