package dev.halfspace.generated;

/**
 * Instances of one {@link Kernel}, laid out one after the other.
 *
 * @param count how many there are
 * @param firstValue where the first instance's value goes
 * @param links for each argument of each instance, the place of its value
 * @param firstLink where the first instance's links start, and also its slopes
 * @param data the instances' parameters
 * @param firstScratch where the kernel's temporaries start among the values
 */
public record Batch(
    int count, int firstValue, int[] links, int firstLink, double[] data, int firstScratch) {}
