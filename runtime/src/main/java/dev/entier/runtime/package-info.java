/** Values, big integers, dialects, limits and errors: what formulas take, give and throw. */
@NullMarked
package dev.entier.runtime;

import org.jspecify.annotations.NullMarked;
