/**
 * What is asked of the engine, and what it has found: goals, methods, layouts and plans. Internal.
 */
@NullMarked
package org.geonest.core.plan;

import org.jspecify.annotations.NullMarked;
