package org.dynstiff.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dynstiff.input.InputException;
import org.dynstiff.program.interpreter.RoutineValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each expected value is worked out by hand from the language's rules, with a = 3, b = 5 and L = 2.
 */
class LanguageRulesTest {
  private static final CodeSelection K = new CodeSelection(null, "", "", "k");

  private static ProgramCode code(String ending, String text, int indices) {
    return Readings.code(
        "f." + ending,
        text.replace("¶", "\n"),
        K,
        indices,
        Map.of("self.w", "a*b", "p(2)", "b", "flag", "1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
      py  § k = 1/2*a § 1.5
      py  § k = -7//2 + 2**3**2 + -a**2 § 499
      py  § k = self.w if flag else 0 § 15
      py  § def f(x, y=4):¶  return x*y¶k = f(a) + f(y=1, x=b) § 17
      py  § k = 0¶for i in range(1, 6):¶    if i == 2: continue¶    if i > 4:¶        break¶    k += i § 8
      py  § if other < 0:¶    raise ValueError("no")¶print(a)¶unused = mystery(a)¶k = a § 3
      py  § k = a¶if L > 0 and not L == 0:¶    k = b § 5
      py  § k = 0.3333333333333333*a § 1
      c   § double k = 1/2*a + 7/2 + -7/2 + 1/2.; § 0.5
      c   § int n = 2.9; double k = n + (double) 1/2 + 7 % 4; § 5.5
      c   § double k = a; { double k = b; } § 3
      c   § double k = 6.*a; int i = 0; k += i++; k += ++i; § 20
      c   § double k = 0; switch (2) { case 1: k += 1; case 2: k += 2; case 3: k += 4; break; default: k += 8; } § 6
      c   § double k = a; double *q = &k; *q = b; § 5
      c   § double k = a;¶#ifdef flag¶k = pow(L, 3);¶#else¶k = b;¶#endif § 8
      cpp § double k = a; double &r = k; r *= 2; std::cout << k << "done"; § 6
      cpp § void twice(double &x) { x *= 2; }¶void f() { double k = a; twice(k); } § 6
      f90 § K = 1/2*A + 2**(-1) + 1.d0/4 + P(2) § 5.25
      f90 § subroutine s(a, k)¶real k¶n = 7.9¶k = a + n/2 + &¶  1.0_dp¶end § 7
      f90 § subroutine s(k)¶implicit real*8 (a-h, k-z)¶n = 7¶k = n/2¶end § 3.5
      f   § `      k = 0.¶C     a remark¶      do 10 i = 1, 3¶      k = k + a¶     &   * 2¶   10 continue` § 18
      m   § k = 1/2 + 2^3^2 + -a^2 + 2.^-1; % a remark § 56
      m   § v = [a -b, a - b]; k = v(end) + length(v) + v*v'; § 39
      jl  § k = 1/2L + 2L^2 + 7÷2 + 1//2 § 11.75
      jl  § f(x) = 2x¶k = f(a) § 6
      """)
  void aNumberCountsAsItsLanguageHasIt(String ending, String text, double expected) {
    CodeSelection selection = new CodeSelection(null, text.contains("void f") ? "f" : "", "", "k");
    ProgramCode code =
        Readings.code(
            "f." + ending,
            text.replace("¶", "\n"),
            selection,
            0,
            Map.of("self.w", "a*b", "p(2)", "b", "flag", "1"));
    assertThat(Readings.values(code).get(0)).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
      py   § t = np.array([[1, 2], [3, 4]])¶k = t.T @ t * np.array([1, -1]) § 10 -14 14 -20
      py   § k = np.zeros((2, 2))¶row = k[0]¶row[1] = a¶view = k.T¶view[0, 1] = b § 0 3 5 0
      py   § k = np.zeros((2, 2))¶copy = k[[0, 1]]¶copy[0, 0] = a¶k[[0, 1], [1, 0]] = b § 0 5 5 0
      py   § k = [[0.0]*2]*2¶k[0][1] = a § 0 3 0 3
      py   § k = [[0.0]*2 for _ in range(2)]¶k[0][-1] = a § 0 3 0 0
      py   § k = np.array([[1, 2], [3, 4]])¶k[0, 0] = 0.5 § 0 2 3 4
      py   § big = np.arange(9).reshape(3, 3)¶k = big[np.ix_([0, 2], [2, 1])] + big[:2, 1:] § 3 3 12 12
      py   § k = np.linalg.inv(np.array([[0, 2], [L*2, 0]])) § 0 0.25 0.5 0
      py   § k = np.eye(2)¶other = k¶other *= a¶other = other*b § 3 0 0 3
      c    § double k[2][2] = {{a}, {1/2, b}}; § 3 0 0 5
      py   § k = np.zeros((2, 2))¶c = b¶def put(i):¶    L = 7¶    k[i, i] = c¶put(0)¶k[1, 1] = L § 5 0 0 2
      c    § double k[4] = {1, 2, 3, 4}; § 1 2 3 4
      c    § k[1][1] = k[2][2] = a; k[1][2] = k[2][1] = -k[1][1]; § 3 -3 -3 3
      cpp  § Matrix k(2, 2); Matrix copy = k; copy(0, 0) = b; Matrix &same = k; same(0, 1) = a; § 0 3 0 0
      cpp  § Eigen::Matrix2d k; k << 1, 2, 3, a; k = k*k.transpose(); § 5 9 9 18
      java § double[][] k = new double[2][2]; double[][] same = k; same[1][0] = Math.pow(L, 2); § 0 0 4 0
      cs   § var k = new double[,] { { a, 1/2 }, { 1d/2, b } }; § 3 0 0.5 5
      f90  § real :: k(2,2)¶k = reshape((/ 1., 2., 3., a /), (/ 2, 2 /))¶k(:, 2) = 2*k(:, 2) § 1 6 2 6
      f90  § real, dimension(2,2) :: k, t¶t = 1¶t(1,2) = a¶k = matmul(transpose(t), t)¶t = 0 § 2 4 4 10
      m    § k = zeros(2); copy = k; copy(1) = b; k(3) = a; k(2, :) = [1 -1]; § 0 3 1 -1
      m    § k(2,2) = a; k([1 2], 1) = [1; 2]; k = k + triu(k, 1)' + [1 2;3 4].*eye(2); § 2 0 2 7
      py   § v = [1, 2, 3, 4]¶for i, x in enumerate(v):¶    v[i] = a*x¶k = v § 3 6 9 12
      py   § k = np.stack([[1., 2], [3, 4]])¶k[np.diag_indices(2)] = a § 3 2 3 3
      py   § k = np.eye(2)¶for i, j in np.ndindex(k.shape): k[i, j] = 2*i + j + (k.shape == (2, 2)) § 1 2 3 4
      java § double[][] k = new double[2][2]; java.util.Arrays.fill(k[1], b); § 0 0 5 5
      cpp  § Eigen::RowVector2d v(1, a); Eigen::Matrix2d k = v.transpose()*v; § 1 3 3 9
      py   § k = np.eye(2)¶np.fill_diagonal(k, a) § 3 0 0 3
      py   § k = np.eye(2)¶np.add(k, k, out=k) § 2 0 0 2
      py   § k = np.eye(2)¶k[0, 0] = (lambda: a)() § 3 0 0 1
      c    § double k[2][2] = {0};¶double *q = &k[0][0];¶q[1] = a; § 0 3 0 0
      jl   § k = zeros(2, 2)¶same = k¶same[1, 2] = a¶copy = k[:, 1]¶copy[1] = b¶k .+= 1 § 1 4 1 1
      jl   § k = zeros(2, 2)¶for i in 1:2, j in 1:i¶  k[i, j] = i + 2j¶end § 3 0 4 6
      """)
  void anArrayIsIndexedCopiedAndSharedAsItsLanguageHasIt(String ending, String text, String rows) {
    assertThat(Readings.values(code(ending, text, 2)).stream().map(value -> value + 0.0))
        .containsExactlyElementsOf(Stream.of(rows.split(" ")).map(Double::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
      py  § k = np.eye(2)¶adjust(k) § 2 § is not followed
      py  § k = np.eye(2)¶n = adjust(k) § 2 § may change its arguments
      py  § k = np.eye(2)¶k.resize(3) § 2 § is not followed
      py  § k = np.eye(2)¶if a > b:¶    k[0, 0] = a § 2 § nothing decides the condition 'a > b'
      py  § k = np.eye(2)¶for i in range(n):¶    k[0, 0] += 1 § 2 § nothing says what 'n' is
      py  § k = np.eye(2)¶k[n, 0] = a § 2 § nothing says what 'n' is
      py  § k = np.eye(2)¶v = np.swapaxes(k, 0, 1)¶v[0, 0] = a § 2 § is not followed
      py  § k = np.eye(2)¶t = k if a > b else np.eye(2)¶t[0, 0] = a § 2 § nothing decides
      py  § k = np.eye(2)¶for row in k:¶    if a > b: break¶    row[0] = 7 § 3 § nothing decides
      py  § k = np.eye(2)¶k[2, 0] = a § 2 § lies outside its array
      py  § k = np.array([[1, 0], [0, 1]])¶k[0, 0] = a § 2 § down to an integer
      py  § k = np.eye(2)*one.a¶k[0, 0] = two.a § 2 § nothing says what 'two.a' is
      py  § k = np.eye(2)¶k[0, 0] = L^2 § 2 § no arithmetic in this language
      py  § k = np.eye(2)¶while True:¶    pass § 3 § past the limit
      py  § k = np.eye(2)¶for i in range(99): k = k*k + a § 2 § past the limit
      py  § n = 1¶k = np.zeros((9999, 9999)) § 2 § past the limit
      c   § double x;¶double k[2][2]; k[0][0] = a; § 2 § has not been set
      c   § double k[2][2] = {0};¶if (a > b) return;¶k[0][0] = a; § 2 § nothing decides
      c   § double k[2][2] = {0};¶goto out;¶k[0][0] = a; § 2 § cannot be read
      c   § k[0][0] = k[1][1] = a;¶rotate(); § 2 § may change the result
      c   § int n = L;¶k[0][0] = 1/n; § 1 § down to an integer
      cpp § double x = a;¶change(x);¶k(0, 0) = x; § 2 § may change the result
      f90 § subroutine s(a, k)¶dimension k(2,2)¶k = a¶end § 3 § down to an integer
      f90 § subroutine s(l, k)¶real k(2,2)¶k = 12/l¶end § 1 § down to an integer
      f90 § n = 7¶k = n/2*a § 2 § a type that is not in sight
      f90 § real k(2,2)¶x = a¶call change(x)¶k = x § 3 § may change the result
      m   § k = eye(2);¶k = mystery(k); § 2 § is not followed
      m   § k = eye(2);¶mystery_script § 2 § may change
      jl  § k = zeros(2, 2)¶rotate!(k) § 2 § may change the result
      """)
  void whatBearsOnTheResultAndCannotBeFollowedIsRefusedWithItsLine(
      String ending, String text, int line, String cause) {
    assertThatThrownBy(() -> code(ending, text, 2).value())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f." + ending + ":" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void linesKeepTheTypesThatAreDeclaredAboveThem() {
    String text =
        "void f(double a) {\n  int n;\n  double k;\n  n = 7.5;\n  k = n/2*a;\n  k = 0;\n}\n";
    assertThat(
            Readings.values(
                Readings.code(
                    "f.c",
                    text,
                    new CodeSelection(new CodeSelection.Lines(4, 5), "", "", "k"),
                    0,
                    Map.of())))
        .containsExactly(9.0);
    assertThat(
            Readings.values(
                Readings.code(
                    "f.c", text, new CodeSelection(null, "f", "k = 0", "k"), 0, Map.of())))
        .containsExactly(9.0);
  }

  @Test
  void whatWasTakenForGrantedIsSaid() {
    RoutineValue value = code("c", "k[0][0] = k[1][1] = sec->a; k[0][1] = b;", 2).value();
    assertThat(value.rows()).extracting(List::size).containsExactly(2, 1);
    assertThat(value.assumptions())
        .containsExactly(
            "sec.a is a",
            "what is declared out of sight holds real numbers, and not integers",
            "only the upper triangle is set, and it alone is judged");
  }
}
