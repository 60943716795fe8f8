/** Writes QUBOs and circuits in the formats of other tools. */
@NullMarked
package dev.halfspace.qubo.export;

import org.jspecify.annotations.NullMarked;
