/**
 * Steps from a convex program to a smaller one, or to one that cuts approximate better. It uses the
 * analysis, and no engine.
 */
@NullMarked
package dev.halfspace.presolve;

import org.jspecify.annotations.NullMarked;
