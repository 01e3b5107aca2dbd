/** Starts Apache Felix from the distribution's configuration. Internal. */
@NullMarked
package org.geonest.cli.felix;

import org.jspecify.annotations.NullMarked;
