/**
 * What is open in the workbench, with no Swing in it. Layers may be made on any thread; once in a
 * {@link org.geonest.workbench.model.Workspace}, they change only on the event thread.
 */
@NullMarked
package org.geonest.workbench.model;

import org.jspecify.annotations.NullMarked;
