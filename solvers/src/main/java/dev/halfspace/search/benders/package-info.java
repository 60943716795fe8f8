/**
 * The cuts that sum an NLP's tangents by its multipliers: Benders and partial surrogate. It builds
 * on {@code search}, and on none of the packages beside it.
 */
@NullMarked
package dev.halfspace.search.benders;

import org.jspecify.annotations.NullMarked;
