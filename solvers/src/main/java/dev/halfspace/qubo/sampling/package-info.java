/** The classical samplers: annealing, and the exact one, which alone calls the kernel. */
@NullMarked
package dev.halfspace.qubo.sampling;

import org.jspecify.annotations.NullMarked;
