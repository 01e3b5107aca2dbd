/**
 * The command line. Each command only gathers a request, calls the service and reports. Internal.
 */
@NullMarked
package org.geonest.cli;

import org.jspecify.annotations.NullMarked;
