"""Seeded routines in each language, made from its expressions and from statements that try its rules.

Every routine is f(E, A, L). It works on the reals x and y, the integers n and m and the 2 x 2 arrays
a and b, and returns E*A/L times a weighted sum of them. In a template, a word between dollars is a
hole: R a real expression, Z an integer one, C a condition, r and z literals, i an index, o + or -,
and S a statement.
"""
import random
import re
import typing


class Language(typing.NamedTuple):
    ending: str
    frame: str  # the routine round BODY; ID makes its names its own
    entry: str  # of an array, by its name and two indices
    first: int
    real: list
    whole: list
    conditions: list
    statements: list


def lines(text):
    return [line.strip().replace("¶", "\n") for line in text.strip().splitlines()]


def items(text):
    return text.split(" ; ")


REAL = items("$R$ $o$ $R$ ; ($R$)*$r$ ; ($R$)/$z$ ; ($Z$)/$z$*$r$ ; $z$/$z$*x ; (-y) ; $r$ $o$ $z$/$z$ ; $Z$ + $r$")
WHOLE = items("$Z$ $o$ $z$ ; ($Z$)*$z$ ; (-n) ; (m - $z$)")
CONDITIONS = items("$Z$ < $z$ ; $R$ > $r$ ; n == m ; L > 0 ; x <= y")

C_WHOLE = WHOLE + items("($Z$)/$z$ ; ($Z$) % $z$ ; (int) ($R$) ; ($C$ ? $z$ : m) ; (~m) ; (n & $z$) ; ($z$ ^ 2)")
C_CONDITIONS = CONDITIONS + items("!($C$) ; ($C$ && $C$) ; ($C$ || $C$)")
C_STATEMENTS = lines("""
    x = $R$;
    y $o$= $R$;
    n = $Z$;
    m *= $r$;
    n += m++;
    $a$ = $R$;
    $a$ = $b$ = $R$;
    $b$ *= $z$/2;
    if ($C$) { $S$ } else { $S$ }
    if ($C$) if ($C$) x += 1; else y += 1;
    for (int I = 0; I < $z$; I++) { if ($C$) continue; x += I/2; if (I == $z$) break; }
    for (int I = 2; I-- > 0;) { $S$ }
    { int I = 0; do { y += I; } while (++I < $z$); }
    switch (n % 3) { case 0: x += 1; case 1: y += 2; break; default: m += 1; }
    x += gID($z$, $R$);
    n = wID($R$);
    { double I = 0; while (I < 1) { x += 1; I += 0.$z$; } }
    x += ($C$ ? 1 : $r$)/2;
    // x += 1;¶
    /* y = 0; */ y += 1;
""")
C_HELPERS = "static double gID(int p, double q) { p /= 2; return p*q; }\nstatic int wID(double q) { return (int) q; }\n"
C_FRAME = C_HELPERS + """static void hID(double *p, double q[2][2]) { *p += q[0][1]; q[1][0] = *p; }
#define SQID(t) t*t
double fID(double E, double A, double L) {
double x = $r$, y = $r$; int n = $z$, m = -$z$;
MATRICES
BODY
return E*A/L*(TOTAL);
}
"""
ARRAYS = "double a[2][2] = {{$r$, $r$}, {$z$}}, b[2][2] = {{$z$/2, $r$}, {$r$, $z$}};"
POINTER_STATEMENTS = lines("""
    n = $R$;
    { double x = $r$; y += x; }
    { double *I = &x; *I += $r$; }
    { static double I = 1; I += $z$; x += I; }
    { static const double I = $r$; x += I; }
    { unsigned I = $z$; x += (I - 2) % 5; }
    x += SQID(n + 1);
    x += pow($z$, 2)/$z$ + fabs(m)/2;
""")
ARRAY_STATEMENTS = lines("""
    hID(&y, b);
    { double *I = a[$i$]; I[$i$] = $r$; }
    { double *I = &b[0][0]; I[$i$ + 2] += $r$; }
    memcpy(a, b, sizeof b);
    memset(b, 0, $i$*sizeof(double));
""")
CPP_STATEMENTS = lines("""
    { double &I = $a$; I *= $z$; }
    { auto I = $z$; I += $r$; x += I; }
    { const double &I = x; x += 1; y += I; }
    std::swap(x, $b$);
    { std::vector<double> I(2, $r$); auto J = I; J[0] = 1; x += I[0] + J[0]/I.size(); }
    { std::array<int, 2> I = {$z$, 1}; I[1] = $R$; for (auto &J : I) J *= 2; x += I[$i$]; }
    x += std::max(n, m)/2 + std::abs(y);
    x += static_cast<int>($R$);
""")
EIGEN_STATEMENTS = lines("""
    a = a*b;
    a = a $o$ b.transpose();
    b = $r$*(b + b.transpose());
    b = (b + b.transpose()).eval();
    a.row($i$) *= $r$;
    a.col($i$) = b.col($i$);
    { auto I = a.row($i$); I *= 2; }
    { auto I = a + b; b($i$, $i$) = 1; x += I(0, 0); }
    { Eigen::Matrix2d I = a; I(0, 0) = 1; b += I; }
    a = (a.array()*b.array()).matrix();
    b << $r$, x, $z$/2, y;
    a.block<1, 2>($i$, 0) = b.row(0);
    a *= b;
    b.setIdentity();
""")
MANAGED_FRAME = "class RID {\n" + C_HELPERS + """static double sID = 1;
public static double fID(double E, double A, double L) {
double x = $r$, y = $r$; int n = $z$, m = -$z$;
MATRICES
BODY
return E*A/L*(TOTAL);
}
}
"""
JAVA_STATEMENTS = lines("""
    a[$i$] = b[$i$];
    b = a.clone();
    a[$i$] = b[$i$].clone();
    { double[] I = a[$i$]; I[$i$] += $r$; }
    for (double[] I : b) I[$i$] *= $z$;
    for (double I : a[0]) { I *= 2; x += I; }
    { var I = $z$; I += $r$; x += I; }
    { int I = 0; a[I++][I] = I; }
    x += Math.pow($z$, 2)/$z$ + Math.abs(m)/2 + Math.floorMod(m, $z$);
    sID += 1; x += sID;
    n = n++ + n;
    switch (m % 2) { case 0 -> x += 1; default -> y += 1; }
    System.arraycopy(a[0], 0, b[1], $i$, 1);
""")
CSHARP_STATEMENTS = lines("""
    b = a;
    a = (double[,]) b.Clone();
    foreach (var I in a) x = 2*x + I;
    { var I = $z$; x += I/2; }
    x += Math.Pow($z$, 2)/$z$ + Math.Abs(m)/2 + a.Length/3;
    sID += 1; x += sID;
    n = n++ + n;
    Array.Clear(b, $i$, 2);
""")

PYTHON = Language("py", """import copy
import numpy as np
KID = np.ones((2, 2))
def hID(p, q=2):
    p *= q
    return p
def fID(E, A, L):
    x, y, n, m = $r$, $r$, $z$, -$z$
    a = np.array([[$r$, $r$], [$z$, 0]])
    b = np.array([[$z$, $r$], [$r$, $z$]])
BODY
    return E*A/L*(TOTAL)
""", "{}[{}, {}]", 0, REAL + items("($R$ if $C$ else $r$) ; -$z$**2*x ; 2**-$z$ ; (n and $r$ or y) ; abs($R$)"),
    WHOLE + items("($Z$)//$z$ ; ($Z$) % $z$ ; int($R$) ; ~m ; 2**$i$**2 ; min(n, m)"),
    CONDITIONS + items("not $C$ ; $z$ < n < $z$ ; n in (1, $z$) ; ($C$ or $C$)"), lines("""
    x = $R$
    y $o$= $R$
    n = $Z$
    n, m = m, n + m
    $a$ = $R$
    $a$ = $b$ = $R$
    b = a
    b = a.T
    b = a.copy()
    a = a @ b
    a = a*b $o$ $r$
    a $o$= b.T
    b *= $z$
    a[$i$] = b[:, $i$]
    a[0], a[1] = a[1], a[0]
    a[[0, $i$], [$i$, 0]] += $r$
    a[np.ix_([$i$], [1, 0])] = $r$
    I = a[$i$]; I *= $z$
    I = a[[$i$]]; I *= $z$
    I = b.T.ravel(); I[$i$] = $r$
    I = b.reshape(4); I[1] = $r$
    I = b.flatten(); I[1] = 1; x += I[2]
    I = np.array([$z$, 1]); I[0] = $R$; x += I[0]
    I = [[0]*2]*2; I[0][$i$] = $z$; a = a + np.array(I)
    I = [x, y]; J = I; J += [1]; x += len(I) + I[-2]
    b = b[::-1]
    a = a*b[$i$]
    a = a + b[:, $i$][:, None]
    b = np.vstack([a[1], np.diag(b)])
    a = np.triu(a) + np.tril(b, -1) + np.outer(b[0], b[1])
    hID(a)
    x += hID(y, q=$z$) + y
    KID[0, 0] += 1; x += KID[0, 0]
    a = a + KID
    I = lambda t: t*n; n += 1; x += I($z$)
    I = {'p': x, 1: y}; I['p'] += 1; x = I['p'] + I[1]
    b = copy.deepcopy(a)
    x += sum(I*J for I, J in zip(range($z$), [x, y, 1]))
    if $C$:¶    $S$¶else:¶    $S$
    for I in range(2):¶    $S$
    for I in range($z$, 0, -2):¶    if $C$: continue¶    x += I¶    if I == $z$: break
    for I in a:¶    I += $r$
    I = 0.0¶while I < 1:¶    I += 0.$z$; x += 1
"""))

FORTRAN = Language("f90", """function fID(e, aa, l) result(f)
implicit none
real(8) :: e, aa, l, f, x, y, a(2,2), b(2,2), v(0:1)
real(8) :: kept = 1
integer :: n, m, i1, i2, i3, j
x = $r$; y = $r$; n = $z$; m = -$z$
a = reshape([real(8) :: $r$, $r$, $z$, 0], [2, 2])
b = reshape([$z$, 2, $z$, 1], [2, 2])
BODY
f = e*aa/l*(TOTAL)
end function
subroutine hID(p, q)
real(8) :: p, q(2)
p = p + q(2)
q(1) = 2*p
end subroutine
subroutine gID(p)
implicit real*8 (p)
k = p
p = k/2
end subroutine
""", "{}({},{})", 1, REAL + items("dble($Z$)/$z$ ; (-$z$**2)*x ; 2**(-$z$)*y ; abs($R$) ; merge(x, y, $C$)"),
    WHOLE + items("($Z$)/$z$ ; mod($Z$, $z$) ; modulo($Z$, $z$) ; int($R$) ; 2**$i$**2 ; max(n, m)"),
    CONDITIONS + items(".not. ($C$) ; ($C$ .and. $C$) ; n /= $z$ ; m .ge. n"), lines("""
    x = $R$
    Y = y $o$ ($R$)
    n = $Z$
    m = $R$
    $a$ = $R$
    b = a
    a = a*b $o$ $r$
    a = matmul(a, b)
    b = b + transpose(b)
    a($i$,:) = b(:,$i$)
    a(:,1) = a(2:1:-1,1)
    b = reshape([x, y, 1d0, 2d0], [2, 2], order=[2, 1])
    v = a(:,$i$); x = x + v(0)
    a = spread(b(:,$i$), $i$, 2)
    x = x + sum(a) + dot_product(b(1,:), b(:,2))
    call hID(x, b(:,$i$))
    call hID(y, a(1,$i$))
    call gID(x)
    call gID((y))
    kept = kept + 1; x = x + kept
    b = reshape([(j/$z$, j = 1, 4)], [2, 2])
    x = x + &¶  & $r$ ! + 1
    if ($C$) x = x + 1
    if ($C$) then¶$S$¶else if ($C$) then¶$S$¶end if
    do I = 1, 2¶$S$¶end do
    do I = $z$, 1, -2¶if ($C$) cycle¶x = x + I/2¶if (I == $z$) exit¶end do¶n = I
    select case (n)¶case (1, 2)¶x = x + 1¶case default¶y = y + 1¶end select
"""))

MATRIX_STATEMENTS = lines("""
    x = $R$;
    y = y $o$ ($R$);
    n = $Z$;
    $a$ = $R$;
    b = a;
    a = a*b;
    a = a.*b $o$ b';
    b = b^2;
    b = b.^2;
    a = [x -y; x - y $r$];
    a = [b(:,2) b(:,1)];
    a($i$,:) = b(:,$i$);
    b($i$ + 2) = $r$;
    x = x + a(end) + b(end,1);
    a = reshape([x, y, 1, $r$], 2, 2);
    b = kron([1; $z$], [x y]);
    a = triu(a) + tril(b, -1);
    x = x + b(:,1)'*a(:,$i$);
    hID(a);
    b = hID(b);
    if $C$¶$S$¶elseif $C$¶$S$¶end
    for I = 1:2¶$S$¶end
    for I = $z$:-2:1¶if $C$¶continue¶end¶x = x + I;¶end
""")
MATRIX_REAL = REAL + items("-$z$^2*x ; 2^-$i$*y ; 2^$i$^2 ; abs($R$)")
MATRIX_WHOLE = WHOLE + items("mod($Z$, $z$) ; rem($Z$, $z$) ; max(n, m)")
OCTAVE = Language("m", """function f = fID(E, A, L)
x = $r$; y = $r$; n = $z$; m = -$z$;
a = [$r$ $r$; $z$ 0]; b = [$z$, $r$; $r$, $z$];
BODY
f = E*A/L*(TOTAL);
end
function [p, q] = hID(p)
p(1,2) = 3; q = 2;
end
""", "{}({},{})", 1, MATRIX_REAL, MATRIX_WHOLE + items("fix($R$) ; floor(m/$z$)"),
    CONDITIONS + items("~($C$) ; ($C$ && $C$) ; n ~= $z$"), MATRIX_STATEMENTS + lines("""
    a = a + b($i$,:);
    a = a + $r$;
    [b, x] = hID(a);
    I = @(t) t*n; n = n + 1; x = x + I($z$);
    I = struct('p', x); J = I; J.p = 1; x = I.p + J.p;
    I = []; I(2,2) = $r$; a = a + I;
    b(:) = [1 x y $r$];
    a([2 1],:) = a;
    x = x + sum(a)*[1; 2];
    for I = b¶x = 2*x + I(2);¶end
    b = repmat([x $r$], 2, 1) + diag([1 y]);
    %{¶x = 0;¶%}
    switch n¶case {1, 2}¶x = x + 1;¶otherwise¶y = y + 1;¶end
"""))
JULIA = Language("jl", """function fID(E, A, L)
x = $r$; y = $r$; n = $z$; m = -$z$
a = [$r$ $r$; $z$ 0]; b = [$z$ $r$; $r$ $z$]
BODY
E*A/L*(TOTAL)
end
function hID(p)
p[1,2] = 3
p
end
""", "{}[{},{}]", 1, MATRIX_REAL + items("1/2^$i$*x ; $z$x ; $z$(x + 1)/2 ; ($C$ ? x : $r$)"), MATRIX_WHOLE + items("div($Z$, $z$) ; ($Z$) % $z$ ; ($Z$) ÷ $z$"),
    CONDITIONS + items("!($C$) ; ($C$ && $C$) ; $z$ < n < $z$"),
    [re.sub(r"\b([ab])\(([^()]*)\)", r"\1[\2]", one) for one in MATRIX_STATEMENTS] + lines("""
    a .+= b[:,$i$]
    a += b
    b .= a'
    b = a'
    b = copy(a)
    I = @view a[$i$,:]; I .*= $z$
    I = a[$i$,:]; I .*= $z$
    a = [x*I + J for I in 1:2, J in 1:2]
    for I in 1:2, J in 1:2¶I == $i$ && J == $i$ && break¶x += I*J¶end
    for n in 1:$z$¶x += n¶end
    for I in 1:3¶I == $z$ && continue¶y += I¶end
    #= x = 0 #= y = 0 =# =#
"""))


def braced(ending, frame, matrices, entry, statements):
    return Language(ending, frame.replace("MATRICES", matrices), entry, 0, REAL + items("(double) n/$z$"), C_WHOLE, C_CONDITIONS, statements)


LANGUAGES = {
    "python": PYTHON,
    "c": braced("c", C_FRAME, ARRAYS, "{}[{}][{}]", C_STATEMENTS + POINTER_STATEMENTS + ARRAY_STATEMENTS),
    "cpp": braced("cpp", C_FRAME, ARRAYS, "{}[{}][{}]", C_STATEMENTS + POINTER_STATEMENTS + ARRAY_STATEMENTS + 2*CPP_STATEMENTS),
    "fortran": FORTRAN,
    "java": braced("java", MANAGED_FRAME, "double[][] a = {{$r$, $r$}, {$z$, 0}}, b = {{$z$/2, $r$}, {$r$, $z$}};", "{}[{}][{}]", C_STATEMENTS + JAVA_STATEMENTS),
    "csharp": braced("cs", MANAGED_FRAME, "double[,] a = {{$r$, $r$}, {$z$, 0}}, b = {{$z$/2, $r$}, {$r$, $z$}};", "{}[{}, {}]",
                     [one for one in C_STATEMENTS if "switch" not in one and "m *=" not in one] + CSHARP_STATEMENTS),
    "octave": OCTAVE,
    "julia": JULIA,
    "eigen": braced("cpp", C_FRAME, "Eigen::Matrix2d a, b; a << $r$, $r$, $z$, 0; b << $z$/2, $r$, $r$, $z$;", "{}({}, {})", C_STATEMENTS[:8] + 2*EIGEN_STATEMENTS),
}
LEAVES = {"r": ["0.5", "1.5", "2.0", "0.25", "3.0", "2.5"], "z": ["1", "2", "3", "4", "5"], "o": ["+", "-"]}


class Draft:
    """Fills holes from one seed. The literal, index or sign of the number `slip` is drawn otherwise."""

    def __init__(self, language, seed, slip):
        self.language, self.random, self.slip, self.leaves = language, random.Random(seed), slip, 0

    def leaf(self, choices):
        position = self.random.randrange(len(choices))
        self.leaves += 1
        return choices[(position + (self.leaves == self.slip)) % len(choices)]

    def hole(self, kind, depth, level):
        language = self.language
        if kind in LEAVES:
            return self.leaf(LEAVES[kind])
        if kind == "i":
            return self.leaf([str(language.first), str(language.first + 1)])
        if kind in "ab":
            return language.entry.format(kind, self.hole("i", 0, 0), self.hole("i", 0, 0))
        if kind == "S":
            return self.statement(level + 1)
        atoms = {"R": ["x", "y", "$r$", "$a$", "$b$"], "Z": ["n", "m", "$z$"], "C": CONDITIONS[2:]}[kind]
        forms = {"R": language.real, "Z": language.whole, "C": language.conditions}[kind]
        return self.filled(self.random.choice(atoms if depth > 1 or self.random.random() < 0.3 else forms), depth + 1, level)

    def filled(self, template, depth=0, level=0):
        def fill(hole):
            indent = re.match(" *", template[template.rfind("\n", 0, hole.start()) + 1:]).group()
            return self.hole(hole.group(1), depth, level).replace("\n", "\n" + indent)
        return re.sub(r"\$(\w)\$", fill, template)

    def statement(self, level):
        template = self.random.choice([one for one in self.language.statements if level < 3 or "$S$" not in one])
        return self.filled(re.sub(r"\bI\b", f"i{level}", template), 0, level)


def routine(name, seed, label, slipped):
    """The text of a routine; if it is `slipped`, with one literal, index or sign changed."""
    language = LANGUAGES[name]

    def text(slip):
        draft = Draft(language, f"{name} {seed}", slip)
        frame = draft.filled(language.frame)
        body = "\n".join(draft.statement(1) for _ in range(draft.random.randint(2, 5)))
        return frame.replace("BODY", re.sub("(?m)^", "    ", body) if name == "python" else body), draft.leaves

    whole, leaves = text(0)
    if slipped:
        whole, _ = text(random.Random(seed).randint(1, leaves))
    entries = [language.entry.format(array, i + language.first, j + language.first) for array in "ab" for i in (0, 1) for j in (0, 1)]
    total = " + ".join(f"{weight}*{term}" for weight, term in zip((1, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37), ["x", "y", "n", "m"] + entries))
    whole = whole.replace("TOTAL", total).replace("ID", label)
    return re.sub(r"(?<![\w.])(\d\.\d+)(?![\w.])", r"\1d0", whole) if name == "fortran" else whole
