/** The desktop workspace: its OSGi component, its window and what the user can do. Internal. */
@NullMarked
package org.geonest.workbench;

import org.jspecify.annotations.NullMarked;
