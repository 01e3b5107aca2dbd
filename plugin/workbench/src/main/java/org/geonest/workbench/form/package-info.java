/** The dialogs in which settings are entered. */
@NullMarked
package org.geonest.workbench.form;

import org.jspecify.annotations.NullMarked;
