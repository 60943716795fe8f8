/**
 * Colourings, stable sets and cliques, as constrained models and as the QUBOs of Quintero, Bernal,
 * Terlaky and Zuluaga, "Characterization of QUBO reformulations for the maximum k-colorable
 * subgraph problem".
 */
@NullMarked
package dev.halfspace.samples.colouring;

import org.jspecify.annotations.NullMarked;
