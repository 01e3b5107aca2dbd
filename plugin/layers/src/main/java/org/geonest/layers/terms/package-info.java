/** What readers tell the service about a part, besides its feature's attributes. Internal. */
@NullMarked
package org.geonest.layers.terms;

import org.jspecify.annotations.NullMarked;
