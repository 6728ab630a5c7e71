package org.dynstiff.model;

import java.util.Set;
import org.dynstiff.input.Location;

/**
 * A node of the model.
 *
 * @param index its place in the model's list
 * @param supports the freedoms that are held
 */
public record Joint(
    int index, String name, Vector position, Set<Freedom> supports, Location where) {
  public Joint {
    supports = Set.copyOf(supports);
  }
}
