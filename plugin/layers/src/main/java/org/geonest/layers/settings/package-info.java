/**
 * The options as users write them, in one table that the command line, the workbench, the plugins
 * and the GeoTools process all offer. Internal.
 */
@NullMarked
package org.geonest.layers.settings;

import org.jspecify.annotations.NullMarked;
