/**
 * The decomposition kernel: recipes, the repeated master, and the parts that several methods share.
 * It drives the engines, the NLP solver and the cuts. What only one family of methods needs is in a
 * subpackage, on which nothing here depends.
 */
@NullMarked
package dev.halfspace.search;

import org.jspecify.annotations.NullMarked;
