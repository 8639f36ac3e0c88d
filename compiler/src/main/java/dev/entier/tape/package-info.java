/**
 * Runs a rule, a price or a long calculation from one array of steps. Among thousands of formulas the time goes to
 * cache misses, and a tape has few objects to miss. It gives up on anything unusual, which the typed tree then runs
 * from the start.
 */
@NullMarked
package dev.entier.tape;

import org.jspecify.annotations.NullMarked;
