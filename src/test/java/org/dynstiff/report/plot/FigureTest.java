package org.dynstiff.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
  private static Figure figure(String title, double... y) {
    double[] x = IntStream.range(0, y.length).asDoubleStream().toArray();
    return Figure.of(
        Chart.of(
            title, Axis.linear("time"), Axis.linear("force"), List.of(Curve.line(title, x, y))));
  }

  @Test
  void usersTextStaysText(@TempDir Path folder) throws Exception {
    String title = "</text><script>x & y</script>";
    figure(title, 1, 2).write(folder.resolve("f.svg"));
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("f.svg").toFile());
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains(title, "time", "force");
  }

  @Test
  void flatAndBrokenCurvesAreDrawn() {
    assertThat(figure("", 3, 3, Double.NaN, 3, 3).svg().split("#0072b2")).hasSize(3);
  }

  @Test
  void pngIsAnImage(@TempDir Path folder) throws IOException {
    figure("a", 1, 2).write(folder.resolve("f.PNG"));
    assertThat(ImageIO.read(folder.resolve("f.PNG").toFile()).getWidth()).isEqualTo(1520);
  }

  @Test
  void anotherEndingIsRefused() {
    assertThatThrownBy(() -> Figure.checkTarget(Path.of("f.jpg")))
        .hasMessageContaining(".svg or .png");
  }
}
