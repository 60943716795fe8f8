/**
 * Projections onto level sets: regularised outer approximation and the level bundle method. It
 * builds on {@code search}, and on none of the packages beside it.
 */
@NullMarked
package dev.halfspace.search.level;

import org.jspecify.annotations.NullMarked;
