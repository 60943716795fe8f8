/**
 * Turns a bounded integer program into polynomials over bits, and those into a QUBO with penalties.
 * It touches the graph and bound propagation, and no sampler.
 */
@NullMarked
package dev.halfspace.qubo.encoding;

import org.jspecify.annotations.NullMarked;
