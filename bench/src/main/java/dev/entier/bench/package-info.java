/** Runs the benchmarks, and draws the tables and charts of the performance page from their output. */
@NullMarked
package dev.entier.bench;

import org.jspecify.annotations.NullMarked;
