/** The strategies that solve a task with a sampler. They offer points, and never a bound. */
@NullMarked
package dev.halfspace.qubo.method;

import org.jspecify.annotations.NullMarked;
