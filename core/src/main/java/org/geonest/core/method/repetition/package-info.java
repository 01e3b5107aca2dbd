/** Nests a fraction of a large order well, and cuts its good sheets many times. Internal. */
@NullMarked
package org.geonest.core.method.repetition;

import org.jspecify.annotations.NullMarked;
