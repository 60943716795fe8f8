/**
 * Heuristics that seek good points and prove nothing, so they need no convexity. They touch the
 * kernel, the NLP solver and the engines.
 */
@NullMarked
package dev.halfspace.local;

import org.jspecify.annotations.NullMarked;
