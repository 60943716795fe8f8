/** The integer programs that embed one graph in another as a minor. It touches the engines. */
@NullMarked
package dev.halfspace.qubo.embedding;

import org.jspecify.annotations.NullMarked;
