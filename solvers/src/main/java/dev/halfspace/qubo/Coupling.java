package dev.halfspace.qubo;

/**
 * The weight of a product of two variables.
 *
 * @param first the lower index
 * @param second the higher index
 * @param weight the factor of the product
 */
public record Coupling(int first, int second, double weight) {}
