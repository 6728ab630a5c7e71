package org.dynstiff.analysis.frame;

import java.util.List;
import org.dynstiff.element.doubles.MemberBehaviour;
import org.dynstiff.element.doubles.Profile;
import org.dynstiff.model.Attachment;
import org.dynstiff.model.Freedom;
import org.dynstiff.theory.FieldDerivative;

/**
 * The range of the stiffnesses and masses in a structure, which stands in for every absolute
 * threshold. Rotations are compared with displacements at the reference length.
 */
public final class StiffnessRange {
  private double softest = Double.POSITIVE_INFINITY;
  private double stiffest;
  private double lightest = Double.POSITIVE_INFINITY;
  private double heaviest;
  private double leastDamping = Double.POSITIVE_INFINITY;
  private double mostDamping;
  private double relaxation;

  StiffnessRange(FrameTopology structure, SegmentCache segments) {
    double length = structure.length;
    for (int p = 0; p < structure.parts.size(); p++) {
      for (MemberSpan span : structure.spans.get(p)) {
        note(structure.parts.get(p), span, segments, length);
      }
    }
    for (Attachment attachment : structure.attachments) {
      note(attachment.kind(), attachment.value() / square(attachment.freedom(), length));
    }
    double beta = structure.rayleigh.beta();
    relaxation =
        Math.max(relaxation, Math.max(structure.rayleigh.alpha(), beta > 0 ? 1 / beta : 0));
    if (stiffest == 0) {
      note(Attachment.Kind.SPRING, 1);
    }
  }

  private static double square(Freedom freedom, double length) {
    return freedom.lever(length) * freedom.lever(length);
  }

  private void note(MemberPart part, MemberSpan span, SegmentCache segments, double length) {
    MemberBehaviour behaviour = part.behaviour();
    double middle = (span.from() + span.to()) / 2;
    double extent = part.member().length() * span.share() / square(part.freedoms().get(0), length);
    note(
        Attachment.Kind.MASS,
        part.hasMass() && !part.isChosen() ? extent * part.mass().at(middle) : 0);
    if (behaviour == null) {
      return;
    }
    double[] diagonal =
        segments.diagonal(segments.of(behaviour, List.of(), span.from(), span.to()));
    for (int i = 0; i < diagonal.length && !span.rigid(); i++) {
      note(
          Attachment.Kind.SPRING,
          diagonal[i] / square(part.freedoms().get(i % part.size()), length));
    }
    if (behaviour.viscous() > 0) {
      Profile shape = part.massShape();
      note(Attachment.Kind.DASHPOT, extent * behaviour.viscous() * shape.at(middle) / shape.at(0));
    }
    relaxation = Math.max(relaxation, behaviour.kelvin() > 0 ? 1 / behaviour.kelvin() : 0);
    if (part.isChosen()) {
      noteEnergy(part, span, length);
    }
  }

  /**
   * A theory may have mass in any derivative of any field, and a foundation far softer than itself.
   */
  private void noteEnergy(MemberPart part, MemberSpan span, double length) {
    SectionEnergy energy = part.energy();
    List<FieldDerivative> variables = energy.form().variables();
    StrainFreeMotion motion = new StrainFreeMotion(part, energy.behaviour(), span);
    for (int i = 0; i < variables.size(); i++) {
      Profile inertia = energy.entry(i, i, SectionEnergy.KINETIC);
      double lever = Math.pow(length, 1 - variables.get(i).ownDimension().length().doubleValue());
      note(
          Attachment.Kind.MASS,
          part.member().length() * span.share() * motion.mean(inertia) / (lever * lever));
    }
    for (int i = 0; i < part.size(); i++) {
      double bedding = motion.bedding(i) / square(part.freedoms().get(i), length);
      softest = bedding > 0 ? Math.min(softest, bedding) : softest;
    }
  }

  private void note(Attachment.Kind kind, double value) {
    if (value > 0 && kind == Attachment.Kind.SPRING) {
      softest = Math.min(softest, value);
      stiffest = Math.max(stiffest, value);
    } else if (value > 0 && kind == Attachment.Kind.MASS) {
      lightest = Math.min(lightest, value);
      heaviest = Math.max(heaviest, value);
    } else if (value > 0) {
      leastDamping = Math.min(leastDamping, value);
      mostDamping = Math.max(mostDamping, value);
    }
  }

  public double softest() {
    return softest;
  }

  public double stiffest() {
    return stiffest;
  }

  public boolean hasMass() {
    return heaviest > 0;
  }

  /** The circular frequency of the heaviest mass on the softest spring. */
  public double slowest() {
    return Math.sqrt(softest / heaviest);
  }

  /** A rate above which no mass, spring or dashpot has a time scale of its own. */
  public double fastest() {
    double lumped = Math.max(stiffest / leastDamping, mostDamping / lightest);
    return Math.max(Math.sqrt(stiffest / lightest), Math.max(lumped, relaxation));
  }
}
