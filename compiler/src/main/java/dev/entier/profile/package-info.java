/** What the values in each place of a formula have been like, which is what business code is generated for. */
@NullMarked
package dev.entier.profile;

import org.jspecify.annotations.NullMarked;
