package org.dynstiff.audit.claim;

import java.util.List;
import java.util.Map;
import org.dynstiff.input.Faults;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Location;

/**
 * The claims of one file.
 *
 * @param name the id of a bundled source, or what a user's file calls its source
 * @param title the full reference; may be empty
 * @param places where each claim stands, by its id
 * @param unreadable the faults of the claims that could not be read, by their ids
 */
public record ClaimsSource(
    String name,
    String title,
    List<Claim> claims,
    List<NotCheckable> notCheckable,
    Map<String, Location> places,
    Map<String, InputException> unreadable) {
  /** An equation or table that no claim covers, and why. */
  public record NotCheckable(String equation, String reason) {}

  public ClaimsSource {
    claims = List.copyOf(claims);
    notCheckable = List.copyOf(notCheckable);
  }

  public ClaimsSource(
      String name, String title, List<Claim> claims, List<NotCheckable> notCheckable) {
    this(name, title, claims, notCheckable, Map.of(), Map.of());
  }

  /** This source, if every claim could be read. */
  public ClaimsSource whole() {
    Faults faults = new Faults();
    unreadable.values().forEach(faults::add);
    faults.throwIfAny();
    return this;
  }
}
