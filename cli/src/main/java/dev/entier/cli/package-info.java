/** The command line and its prompt. */
@NullMarked
package dev.entier.cli;

import org.jspecify.annotations.NullMarked;
