/**
 * Pages that need no network. {@link org.ldam.view.Panels} and {@link org.ldam.view.Charts} turn results into a
 * {@link org.ldam.view.Panel}, and {@link org.ldam.view.Page} wraps panels in the scripts that draw them.
 */
@NullMarked
package org.ldam.view;

import org.jspecify.annotations.NullMarked;
