/** {@code BigInt} beside {@code BigInteger}, and the thresholds between its algorithms. */
@NullMarked
package dev.entier.bench.integers;

import org.jspecify.annotations.NullMarked;
