package org.dynstiff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.dynstiff.cli.Main;

/** One command line, run in this process. */
public record Run(int status, String out, String err) {
  public static Run of(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs a command line whose arguments hold no spaces. */
  public static Run line(String line) {
    return of(line.strip().split(" +"));
  }

  /** The output of a run that succeeded, as JSON. */
  public JsonNode json() {
    assertThat(status).as(err).isZero();
    return parse(out);
  }

  public static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + json, e);
    }
  }

  /** Asserts a refusal as bad input, with these words in the message and no stack trace. */
  public void assertRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
    assertThat(out).isEmpty();
  }
}
