/**
 * Arithmetic on natural numbers, under {@link dev.entier.runtime.BigInt}.
 *
 * <p>A <em>magnitude</em> is a {@code long[]} of 60-bit limbs, least significant first. It may end in zero limbs, and
 * is never changed once returned, so a result may be one of the arguments.
 */
@NullMarked
package dev.entier.runtime.magnitude;

import org.jspecify.annotations.NullMarked;
