/** Formulas in Entier, beside other engines and hand-written Java. */
@NullMarked
package dev.entier.bench.peers;

import org.jspecify.annotations.NullMarked;
