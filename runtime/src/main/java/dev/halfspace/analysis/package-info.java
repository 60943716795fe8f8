/** Proofs about graphs: ranges, curvature and tightened bounds. Touches the graph alone. */
@NullMarked
package dev.halfspace.analysis;

import org.jspecify.annotations.NullMarked;
