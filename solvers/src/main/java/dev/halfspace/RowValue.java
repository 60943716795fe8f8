package dev.halfspace;

import java.io.Serializable;

/**
 * A row at the best point.
 *
 * @param name such as {@code runsOnlyWhenOn[2]}
 * @param value of the row's terms in variables, with the constants on the other side
 * @param slack the distance to the nearer limit; zero when the row binds or is violated
 * @param violation how far the value is past a limit; zero when the row holds exactly
 * @param dual the objective's slope in the row's limit with the integers fixed, or NaN if unknown
 */
public record RowValue(String name, double value, double slack, double violation, double dual)
    implements Serializable {}
