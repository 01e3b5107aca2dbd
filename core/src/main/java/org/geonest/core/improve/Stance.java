package org.geonest.core.improve;

import org.geonest.core.place.Pose;

/** A pose with its bodies: padded to meet other pieces, and bare to meet a shore. */
record Stance(Pose pose, Body padded, Body bare) {}
