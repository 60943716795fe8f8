/** Process designs that are not convex, and are solved to proven global optimality. */
@NullMarked
package dev.halfspace.samples.process;

import org.jspecify.annotations.NullMarked;
