/** Lays many copies of one part out in a lattice, alone or paired with its half turn. Internal. */
@NullMarked
package org.geonest.core.method.lattice;

import org.jspecify.annotations.NullMarked;
