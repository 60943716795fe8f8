/**
 * Linear rows that are valid for a convex program: how they are made, strengthened and kept. It
 * solves nothing.
 */
@NullMarked
package dev.halfspace.cuts;

import org.jspecify.annotations.NullMarked;
