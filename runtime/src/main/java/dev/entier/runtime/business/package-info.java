/** The one definition of each operator and function of the business dialect, which every back end calls. */
@NullMarked
package dev.entier.runtime.business;

import org.jspecify.annotations.NullMarked;
