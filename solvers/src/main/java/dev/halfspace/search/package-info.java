/**
 * The decomposition kernel: the searches, and the parts that a recipe gives them. It drives the
 * engines, the NLP solver and the cuts.
 */
@NullMarked
package dev.halfspace.search;

import org.jspecify.annotations.NullMarked;
