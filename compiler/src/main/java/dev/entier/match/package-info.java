/** Finds the rules of a set that hold. An index over their leading tests leaves few to evaluate, and skips a rule only
 * where none of those tests could have failed. */
@NullMarked
package dev.entier.match;

import org.jspecify.annotations.NullMarked;
