/**
 * The native engines, SCIP and HiGHS, behind {@link dev.halfspace.engine.Mip} and {@link
 * dev.halfspace.engine.Lp}. It alone knows their C interfaces, and touches only the graph and the
 * budget. Every platform has 64-bit pointers, so a pointer is a {@code long}.
 */
@NullMarked
package dev.halfspace.engine;

import org.jspecify.annotations.NullMarked;
