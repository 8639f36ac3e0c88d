/** The one definition of each operator and function, which every back end calls. */
@NullMarked
package dev.entier.runtime.operation;

import org.jspecify.annotations.NullMarked;
