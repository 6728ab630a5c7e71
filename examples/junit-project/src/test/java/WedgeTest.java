import org.dynstiff.api.Dynstiff;
import org.junit.jupiter.api.Test;

class WedgeTest {
  @Test
  void stiffnessIsExact() {
    double k = 2e11 * 0.01 * 0.5 / (3 * Math.log(1.5)); // stands for your program's routine
    double[][] mine = {{k, -k}, {-k, k}};

    Dynstiff.element("bar").tapered(1)
        .with("E", 2e11).with("A", 0.01).with("L", 3).with("r", 0.5)
        .assertMatches("K", mine, 1e-12);
  }
}
