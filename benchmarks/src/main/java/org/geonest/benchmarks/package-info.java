/** JMH benchmarks; docs/performance.md says how to run them. */
@NullMarked
package org.geonest.benchmarks;

import org.jspecify.annotations.NullMarked;
