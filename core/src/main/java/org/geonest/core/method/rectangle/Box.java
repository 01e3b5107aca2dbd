package org.geonest.core.method.rectangle;

import java.util.List;
import org.geonest.core.piece.Pose;

/**
 * One copy of a piece, as the poses in which its box is smallest.
 *
 * @param index its place among all boxes
 */
record Box(int index, List<Pose> poses, double area) {}
