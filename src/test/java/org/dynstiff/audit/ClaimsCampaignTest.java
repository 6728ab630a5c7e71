package org.dynstiff.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.dynstiff.Reference;
import org.dynstiff.audit.judge.Verdict;
import org.junit.jupiter.api.Test;

/** The stored part of src/bench/claims-campaign, whose truths mpmath has confirmed. */
class ClaimsCampaignTest {
  @Test
  void noVerdictIsFalseAndFewAreUndecided() {
    List<JsonNode> rows = Reference.rows("claims-campaign.jsonl");
    List<String> undecided = new ArrayList<>();
    SoftAssertions all = new SoftAssertions();
    for (JsonNode row : rows) {
      String claim = row.get("claim").toString();
      Verdict verdict = Audits.verdict(claim);
      String truth = row.get("truth").asText();
      if (verdict != Verdict.UNDECIDED) {
        all.assertThat(verdict.holds()).as(claim).isEqualTo(truth.equals("true"));
      } else if (!truth.equals("void")) {
        undecided.add(claim);
      }
    }
    all.assertAll();
    assertThat(rows).hasSizeGreaterThan(140);
    assertThat(undecided).hasSizeLessThan(rows.size() / 5);
  }
}
