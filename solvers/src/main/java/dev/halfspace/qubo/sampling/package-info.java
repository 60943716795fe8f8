/** Simulated annealing, and the polishing of its samples in the model's own variables. */
@NullMarked
package dev.halfspace.qubo.sampling;

import org.jspecify.annotations.NullMarked;
