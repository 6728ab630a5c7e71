package org.dynstiff.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.dynstiff.Reference;
import org.dynstiff.audit.judge.Verdict;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The stored part of src/bench/claims-campaign, whose truths mpmath has confirmed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClaimsCampaignTest {
  /** The families that have no side condition to fail. */
  private static final String ALWAYS_DECIDED = ".*-(smooth|two-sided|peak|removable)|branches|bar";

  private final List<JsonNode> rows = Reference.rows("claims-campaign.jsonl");
  private int undecided;

  List<JsonNode> rows() {
    return rows;
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("rows")
  void noVerdictIsFalse(JsonNode row) {
    String claim = row.get("claim").toString();
    Verdict verdict = Audits.verdict(claim);
    String truth = row.get("truth").asText();
    if (verdict != Verdict.UNDECIDED) {
      assertThat(verdict.holds()).as(claim).isEqualTo(truth.equals("true"));
    } else if (!truth.equals("void")) {
      assertThat(row.get("family").asText()).as(claim).doesNotMatch(ALWAYS_DECIDED);
      undecided++;
    }
  }

  @AfterAll
  void fewAreUndecided() {
    assertThat(rows).hasSizeGreaterThan(140);
    assertThat(undecided).isLessThan(rows.size() / 5);
  }
}
