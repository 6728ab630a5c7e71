package org.dynstiff.report.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ContrastTest {
  @Test
  void whatIsSharedGivesWayToDotsAndEveryDifferenceStays() {
    Contrast contrast =
        new Contrast(
            "alpha*beta*gamma*a/300*b*delta*epsilon*c^2",
            "alpha*beta*gamma*a/360*b*delta*epsilon*c^3");
    assertThat(contrast.shortened(2))
        .isEqualTo(new Contrast("...a/300*b...c^2", "...a/360*b...c^3"));
  }

  @Test
  void formulasThatShareLittleStayWhole() {
    Contrast contrast = new Contrast("G*J*L", "G*J/L");
    assertThat(contrast.shortened(2)).isEqualTo(contrast);
  }
}
