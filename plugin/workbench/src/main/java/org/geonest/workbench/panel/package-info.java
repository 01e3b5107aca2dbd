/** The panels round the map. */
@NullMarked
package org.geonest.workbench.panel;

import org.jspecify.annotations.NullMarked;
