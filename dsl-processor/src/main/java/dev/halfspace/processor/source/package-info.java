/**
 * What the checks and staging both know of Java's trees, types and library, so that they agree on
 * what a model may be written in. It uses neither of them.
 */
@NullMarked
package dev.halfspace.processor.source;

import org.jspecify.annotations.NullMarked;
