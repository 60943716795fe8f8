/**
 * Simulated quantum machines: state vectors, the variational circuits with their tuners, and an
 * annealer's spectrum. It touches only the public QUBO types and the options.
 */
@NullMarked
package dev.halfspace.qubo.circuit;

import org.jspecify.annotations.NullMarked;
