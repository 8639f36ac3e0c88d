/** The host's side of a formula: its interfaces, functions, records and beans. */
@NullMarked
package dev.entier.host;

import org.jspecify.annotations.NullMarked;
