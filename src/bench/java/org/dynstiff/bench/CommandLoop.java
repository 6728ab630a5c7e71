package org.dynstiff.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dynstiff.cli.Main;

/** Runs one command for each line of JSON words, and answers with its status, output and errors. */
public final class CommandLoop {
  private CommandLoop() {}

  public static void main(String[] none) throws IOException {
    ObjectMapper json = new ObjectMapper();
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      int status =
          Main.run(
              new PrintWriter(out), new PrintWriter(err), json.readValue(line, String[].class));
      System.out.println(json.writeValueAsString(List.of(status, out.toString(), err.toString())));
    }
  }
}
