/**
 * Exact fractions with places, which are the numbers of the business dialect: their arithmetic, rounding and digits.
 */
@NullMarked
package dev.entier.runtime.number;

import org.jspecify.annotations.NullMarked;
