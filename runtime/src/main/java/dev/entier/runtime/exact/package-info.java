/** Exact fractions with places: the numbers of the business dialect. */
@NullMarked
package dev.entier.runtime.exact;

import org.jspecify.annotations.NullMarked;
