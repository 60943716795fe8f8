/**
 * Discrete models for Ising machines: the conversion to a QUBO and back, samplers, and minor
 * embedding. These are the public types; the work is done in the packages below.
 */
@NullMarked
package dev.halfspace.qubo;

import org.jspecify.annotations.NullMarked;
