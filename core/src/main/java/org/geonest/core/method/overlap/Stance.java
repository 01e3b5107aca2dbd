package org.geonest.core.method.overlap;

import org.geonest.core.piece.Pose;

/** A pose with its bodies: padded to meet other pieces, and bare to meet a shore. */
record Stance(Pose pose, Body padded, Body bare) {}
