# Model-labelled transcription, exactly as printed. Under `let`, a name that the source derives has
# its right value, so that a fault is reported only where it arises.
# A is the paper's A_a. For a shaft, Ip is its J_a and J is its C J_a.
format: 1
source: spyrakos-chen-1990
title: >-
  C. C. Spyrakos and C. I. Chen, Power series expansions of dynamic stiffness matrices for tapered
  bars and shafts, 1990
element: {type: bar, m: 1}
let:
  m: 1
  R: 1 + r
  x: xbar*L
  xi: 1 + r*xbar
  k: (1 - m)/2
  n: -(1 + m)/2
  a: s*L/r*sqrt(rho/E)
  b: (1 + r)*a
  B: besseli(k, a)*besselk(k, b) - besseli(k, b)*besselk(k, a)
  H: E*A/B*s*sqrt(rho/E)
  u: xi^k*(besselk(k, b)*besseli(k, a*xi) - besseli(k, b)*besselk(k, a*xi))
  C: J/Ip
  alpha: s*L/r*sqrt(rho/(C*G))
  KT11: besseli(0, b)*besselk(-1, a) + besseli(-1, a)*besselk(0, b)
  KT22: besseli(-1, b)*besselk(0, a) + besseli(0, a)*besselk(-1, b)
  gamma: euler

claims:
  # Static stiffness and consistent mass
  - id: 4-m
    equation: "4"
    let: {m: power, Ab: A*(1 + r)^m, db: da*(1 + r)}
    range: {power: [0, inf], da: [0, inf]}
    quantity: m
    printed: log(Ab/A)/log(db/da)
  - id: 5-strain
    equation: "5"
    let: {P: 'K[2,2]'}
    quantity: diff(Pc[2], x)
    printed: P/(E*A*xi^m)
  - id: 6-u
    equation: "6"
    let: {P: 'K[2,2]', C: 0}
    quantity: Pc[2]
    printed: integral(P/(E*A*(1 + r*x/L)^m), x) + C
    expect: refuted
    note: The upper limit is printed as L, which makes u a constant; it should be x.
  - id: 7-u1
    equation: "7"
    quantity: Pc[1]
    printed: 1 - log(xi)/log(1 + r)
  - id: 8-u2
    equation: "8"
    quantity: Pc[2]
    printed: log(xi)/log(1 + r)
  - id: 9-k12
    equation: "9"
    quantity: K[1,2]
    printed: integral(A*xi^m*E*diff(Pc[1], xi)*diff(Pc[2], xi), xi)
    expect: refuted
    note: The change of variable from x to xi leaves a factor that is not printed.
  - id: 10-m12
    equation: "10"
    quantity: M[1,2]
    printed: integral(rho*A*xi^m*Pc[1]*Pc[2], xi)
    expect: refuted
    note: The change of variable from x to xi leaves a factor that is not printed.
  - id: 11-k11
    equation: "11"
    quantity: K[1,1]
    printed: E*A*r/(L*log(1 + r))
  - id: 11-k12
    equation: "11"
    quantity: K[1,2]
    printed: -E*A*r/(L*log(1 + r))
  - id: 11-k22
    equation: "11"
    quantity: K[2,2]
    printed: E*A*r/(L*log(1 + r))
  - id: 12-m11
    equation: "12"
    quantity: M[1,1]
    printed: A*rho*L/r*((-2*log(1 + r)^2 - 2*log(1 + r) + r^2 + 2*r)/(4*log(1 + r)^2))
  - id: 12-m12
    equation: "12"
    quantity: M[1,2]
    printed: A*rho*L/r*(((r^2 + 2*r + 2)*log(1 + r) - r^2 - 2*r)/(4*log(1 + r)^2))
  - id: 12-m22
    equation: "12"
    quantity: M[2,2]
    printed: A*rho*L/r*(2*(1 + r)^2*(log(1 + r)^2 - log(1 + r) + r^2 + 2*r)/(4*log(1 + r)^2))
    expect: refuted
  - id: 13-u1
    equation: "13"
    element: {type: bar, m: 2}
    quantity: Pc[1]
    printed: 1/r*((1 + r)/xi - 1)
  - id: 13-u2
    equation: "13"
    element: {type: bar, m: 2}
    quantity: Pc[2]
    printed: (1 + r)/r*(1 - 1/xi)
  - id: 14-k11
    equation: "14"
    element: {type: bar, m: 2}
    quantity: K[1,1]
    printed: E*A*((1 + r)/L)
  - id: 14-k12
    equation: "14"
    element: {type: bar, m: 2}
    quantity: K[1,2]
    printed: -E*A*((1 + r)/L)
  - id: 14-k22
    equation: "14"
    element: {type: bar, m: 2}
    quantity: K[2,2]
    printed: E*A*((1 + r)/L)
  - id: 15-m11
    equation: "15"
    element: {type: bar, m: 2}
    quantity: M[1,1]
    printed: A*rho*L/3
  - id: 15-m12
    equation: "15"
    element: {type: bar, m: 2}
    quantity: M[1,2]
    printed: A*rho*L*(1 + r)/6
  - id: 15-m22
    equation: "15"
    element: {type: bar, m: 2}
    quantity: M[2,2]
    printed: A*rho*L*(1 + r)^2/3
  - id: shaft-by-analogy
    equation: "Text after 15"
    element: {type: shaft, m: 2}
    quantity: K[1,1]
    printed: G*J*((1 + r)/L)
    expect: refuted
    note: >-
      The text says that putting J_a and G for A_a and E in equations 11 to 15 gives the matrices of
      a shaft. By equation 2, J varies with the power m + 2. This is equation 14 so changed.

  # Dynamic stiffness
  - id: 17-motion
    equation: "17"
    element: {type: bar, m: 3/2}
    let: {m: 3/2}
    quantity: diff(E*A*xi^m*diff(u, x), x)/u
    printed: rho*A*xi^m*s^2
    note: >-
      Transformed, and applied to the solution u that equation 19 shows to be right. Stated for any
      m, and judged at m = 3/2.
  - id: 18-motion
    equation: "18"
    element: {type: bar, m: 3/2}
    let: {m: 3/2}
    quantity: (xi^2*diff(diff(u, xi), xi) + m*xi*diff(u, xi))/u
    printed: s^2*rho*L/(E*r^2)*xi^2
    expect: refuted
    note: The coefficient of u is compared with what the derivatives of the right solution need.
  - id: 19-solution
    equation: "19"
    element: {type: bar, m: 3/2}
    let:
      m: 3/2
      C1: besselk(k, b)
      C2: -besseli(k, b)
      u: xi^k*(C1*besseli(k, s*L/r*(rho/E)^(1/2)*xi) + C2*besselk(k, s*L/r*(rho/E)^(1/2)*xi))
    quantity: S[1,1]
    printed: -E*A*subs(diff(u, x)/u, xbar, 0)
    note: >-
      The constants make u vanish at end b, so its force at end a must give S[1,1]. Stated for any
      m, and judged at m = 3/2.
  - id: 21-k11
    equation: "21"
    element: {type: bar, m: 3/2}
    let: {m: 3/2}
    quantity: S[1,1]
    printed: -H*(besseli(k, b)*besselk(n, a) + besseli(n, a)*besselk(k, b))
    note: Stated for any m, and judged at m = 3/2.
  - id: 21-k12
    equation: "21"
    element: {type: bar, m: 3/2}
    let: {m: 3/2}
    quantity: S[1,2]
    printed: H/(a*(1 + r)^k)
  - id: 21-k22
    equation: "21"
    element: {type: bar, m: 3/2}
    let: {m: 3/2}
    quantity: S[2,2]
    printed: -H*(1 + r)^m*(besseli(n, b)*besselk(k, a) + besseli(k, a)*besselk(n, b))
  - id: 22-H
    equation: "22"
    element: {type: bar, m: 3/2}
    let: {m: 3/2}
    quantity: a*(1 + r)^k*S[1,2]
    printed: E*A*1/B*s*(rho/E)^(1/2)
    note: The label 22 is lost from the text. It is taken to cover n, H, a and b.
  - id: 23-B
    equation: "23"
    element: {type: bar, m: 3/2}
    let: {m: 3/2}
    quantity: E*A*s*sqrt(rho/E)/(a*(1 + r)^k*S[1,2])
    printed: besseli(k, a)*besselk(k, b) - besseli(k, b)*besselk(k, a)
  - id: 24-poles
    equation: "24"
    at: {E: 3, A: 5, rho: 7, L: 2, r: 3/4}
    quantity: subs(besseli(k, a)*besselk(k, b), s, sqrt(-1)*radius)
    printed: subs(besseli(k, b)*besselk(k, a), s, sqrt(-1)*radius)
    note: B must vanish at the nearest pole of S.
  - id: 25-beta
    equation: "25"
    element: {type: shaft, m: 1}
    range: {E: [0, inf]}
    quantity: (1 + r)*alpha
    printed: (1 + r)*a
    expect: refuted
    note: The text has the a of the bar. A scan can easily read alpha as a.
  - id: 25-k11
    equation: "25"
    element: {type: shaft, m: 1}
    let: {m: 1 + 2, a: alpha, H: C*G*Ip*s*(rho/(C*G))^(1/2)/B}
    quantity: S[1,1]
    printed: -H*(besseli(k, b)*besselk(n, a) + besseli(n, a)*besselk(k, b))
    note: With m + 2, alpha, beta and D in the places of m, a, b and H, at m = 1.
  - id: 25-k12
    equation: "25"
    element: {type: shaft, m: 1}
    let: {m: 1 + 2, a: alpha, H: C*G*Ip*s*(rho/(C*G))^(1/2)/B}
    quantity: S[1,2]
    printed: H/(a*(1 + r)^k)
  - id: 25-k22
    equation: "25"
    element: {type: shaft, m: 1}
    let: {m: 1 + 2, a: alpha, H: C*G*Ip*s*(rho/(C*G))^(1/2)/B}
    quantity: S[2,2]
    printed: -H*(1 + r)^m*(besseli(n, b)*besselk(k, a) + besseli(k, a)*besselk(n, b))

  # The series for m = 1
  - id: 26-k11-bessel
    equation: "26"
    quantity: S[1,1]
    printed: -H*(besseli(0, b)*besselk(-1, a) + besseli(-1, a)*besselk(0, b))
  - id: 26-k11-product
    equation: "26"
    quantity: S[1,1]
    printed: E*A*s*sqrt(rho/E)*(-KT11*B^(-1))
  - id: 26-k11-series
    equation: "26"
    let: {A11: 'A1[1,1]*A*E/((rho*A)^2*L^3)'}
    quantity: S[1,1]
    series: {in: s, through: 4}
    printed: >-
      A*r*E/(L*log(1 + r)) - A*rho*L/r*((2*log(1 + r)^2 + 2*log(1 + r) - r^2 - 2*r)/(4*log(1 +
      r)^2))*s^2 + (rho*A)^2*L^3/(A*E)*A11*s^4
  - id: 26-k12-bessel
    equation: "26"
    quantity: S[1,2]
    printed: H/(a*(1 + r)^0)
  - id: 26-k12-product
    equation: "26"
    quantity: S[1,2]
    printed: E*A*s*sqrt(rho/E)*1/a*B^(-1)
  - id: 26-k12-series
    equation: "26"
    let: {A12: 'A1[1,2]*A*E/((rho*A)^2*L^3)'}
    quantity: S[1,2]
    series: {in: s, through: 4}
    printed: >-
      -A*r*E/(L*log(1 + r)) + A*rho*L/r*(((r^2 + 2*r + 2)*log(1 + r) - r^2 - 2*r)/(4*log(1 +
      r)^2))*s^2 + (rho*A)^2*L^3/(A*E)*A12*s^4
  - id: 26-k22-bessel
    equation: "26"
    quantity: S[2,2]
    printed: -H*(besseli(-1, b)*besselk(0, a) + besseli(0, a)*besselk(-1, b))
    expect: refuted
  - id: 26-k22-product
    equation: "26"
    quantity: S[2,2]
    printed: E*A*s*sqrt(rho/E)*(1 + r)*(-KT22*B^(-1))
  - id: 26-k22-series
    equation: "26"
    let: {A22: 'A1[2,2]*A*E/((rho*A)^2*L^3)'}
    quantity: S[2,2]
    series: {in: s, through: 4}
    printed: >-
      A*r*E/(L*log(1 + r)) + A*rho*L/r*((2*(1 + r)^2*(log(1 + r)^2 + log(1 + r)) + r^2 +
      2*r)/(4*log(1 + r)^2))*s^2 + (rho*A)^2*L^3/(A*E)*A22*s^4
    expect: refuted
  - id: 27-A11
    equation: "27"
    quantity: A1[1,1]*A*E/((rho*A)^2*L^3)
    printed: >-
      (8*log(1 + r)^3 + 20*log(1 + r)^2 - log(1 + r)*(5*r^4 + 20*r^3 + 46*r^2 + 52*r) + 8*(r^2 +
      2*r)^2)/(128*r^3*log(1 + r)^3)
  - id: 27-A12
    equation: "27"
    quantity: A1[1,2]*A*E/((rho*A)^2*L^3)
    printed: >-
      (3*r^4 + 12*r^3 + 22*r^2 + 20*r + 10)/(64*r^3) - 13*(r^4 + 4*r^3 + 6*r^2 + 4*r)/(128*r^3*log(1
      + r)^2) + (r^2 + 4*r + 4)/(16*r*log(1 + r)^3)
    expect: refuted
  - id: 27-A22
    equation: "27"
    quantity: A1[2,2]*A*E/((rho*A)^2*L^3)
    printed: >-
      (3*r^3 + 9*r^2 + 13*r + 7)/(16*r^3) - (3*r^4 + 12*r^3 + 14*r^2 + 4*r - 3)/(16*r^3*log(1 + r))
      - (5*r^4 + 20*r^3 + 46*r^2 + 52*r + 42)/(128*r^3*log(1 + r)^2) + (8*r^2 + 32*r +
      32)/(128*r*log(1 + r))
    expect: refuted
  - id: 26-convergence
    equation: "26"
    at: {E: 1, A: 1, rho: 1, L: 1}
    range: {r: [0.1, 2.5], anyA: [0.12, inf]}
    quantity: radius*L/r*sqrt(rho/E)
    relation: greater
    printed: anyA
    expect: refuted
    note: The series are said to converge for every a > 0.12, but do so only up to about pi/r.

  # The series for m = 2
  - id: 28-I-half
    equation: "28"
    range: {z: [0, inf]}
    quantity: besseli(-1/2, z)
    printed: (2/(pi*z))^(1/2)*cosh(z)
    note: The printed 2/pi z is read as 2/(pi z).
  - id: 28-I-three-halves
    equation: "28"
    range: {z: [0, inf]}
    quantity: besseli(-3/2, z)
    printed: -sqrt(2/(pi*z))*(cosh(z)/z - sinh(z))
  - id: 28-K-half
    equation: "28"
    range: {z: [0, inf]}
    quantity: besselk(-1/2, z)
    printed: exp(-z)*(pi/(2*z))^(1/2)
  - id: 28-K-three-halves
    equation: "28"
    range: {z: [0, inf]}
    quantity: besselk(-3/2, z)
    printed: exp(-z)*sqrt(pi/(2*z))*(1/z + 1)
  - id: 29-B
    equation: "29"
    element: {type: bar, m: 2}
    let: {m: 2}
    range: {r: [0, inf]}
    quantity: B
    printed: -sqrt(1/(a*b))*sinh(a*r)
    note: Judged for r > 0, as the paper takes 1 <= xi <= 1 + r. For r < 0 the root needs the other sign.
  - id: 29-H
    equation: "29"
    element: {type: bar, m: 2}
    let: {m: 2}
    range: {r: [0, inf]}
    quantity: a*(1 + r)^k*S[1,2]
    printed: -E*A*s*sqrt(rho/E)*sqrt(a*b)/sinh(a*r)
    note: Judged for r > 0, as the paper takes 1 <= xi <= 1 + r. For r < 0 the root needs the other sign.
  - id: 30-cosh
    equation: "30"
    quantity: cosh(a*r)
    series: {in: a, through: 6}
    printed: 1 + (a*r)^2/2 + (a*r)^4/24 + (a*r)^6/720
    note: The printed factorials are written out.
  - id: 30-sinh
    equation: "30"
    quantity: sinh(a*r)
    series: {in: a, through: 7}
    printed: a*r + (a*r)^3/6 + (a*r)^5/120 + (a*r)^7/5040
  - id: 30-reciprocal
    equation: "30"
    quantity: 1/sinh(a*r)
    series: {in: a, through: 3}
    printed: 1/(a*r) - a*r/6 + 7/360*(a*r)^3
  - id: 31-k11-bessel
    equation: "31"
    element: {type: bar, m: 2}
    let: {m: 2}
    quantity: S[1,1]
    printed: -H*(besseli(-1/2, b)*besselk(-3/2, a) + besseli(-3/2, a)*besselk(-1/2, b))
  - id: 31-k11-series
    equation: "31"
    element: {type: bar, m: 2}
    quantity: S[1,1]
    series: {in: s, through: 6}
    printed: E*A*s*sqrt(rho/E)*((1 + r)/(a*r) + a*r/3 - a^3*r^3/45 - (2*r - 3)*a^5*r^5/1080)
    expect: refuted
  - id: 31-k12-bessel
    equation: "31"
    element: {type: bar, m: 2}
    let: {m: 2}
    quantity: S[1,2]
    printed: H/(a*(1 + r)^(-1/2))
  - id: 31-k12-hyperbolic
    equation: "31"
    element: {type: bar, m: 2}
    range: {r: [0, inf]}
    quantity: S[1,2]
    printed: -sqrt(1 + r)/a*E*A*s*sqrt(rho/E)*sqrt(a*b)/sinh(a*r)
    note: Judged for r > 0, as the paper takes 1 <= xi <= 1 + r. For r < 0 the root needs the other sign.
  - id: 31-k12-series
    equation: "31"
    element: {type: bar, m: 2}
    quantity: S[1,2]
    series: {in: s, through: 4}
    printed: -E*A*(1 + r)/L + A*rho*L/6*(1 + r)*s^2 - (rho*A)^2*7*L^3/(360*A*E)*(1 + r)*s^4
  - id: 31-k22-bessel
    equation: "31"
    element: {type: bar, m: 2}
    let: {m: 2}
    quantity: S[2,2]
    printed: -H*(1 + r)^2*(besseli(-3/2, b)*besselk(-1/2, a) + besseli(-1/2, a)*besselk(-3/2, b))
  - id: 31-k22-series
    equation: "31"
    element: {type: bar, m: 2}
    quantity: S[2,2]
    series: {in: s, through: 6}
    printed: >-
      E*A*s*sqrt(rho/E)*(1 + r)^2*(1/(a*r*(1 + r)) + a*r/3 - a^3*r^3/45 + (2*r + 3)*a^5*r^5/(2160*(1
      + r)))
    expect: refuted
  - id: 31-convergence
    equation: "31"
    element: {type: bar, m: 2}
    at: {E: 1, A: 1, rho: 1, L: 1}
    range: {anyAr: [0, inf]}
    quantity: radius*L*sqrt(rho/E)
    relation: greater
    printed: anyAr
    expect: refuted
    note: The series are said to converge for every a r, but do so only for |a r| < pi.
  - id: 32-series
    equation: "32"
    quantity: -H*KT11
    series: {in: s, through: 6}
    printed: K[1,1] + M[1,1]*s^2 + A1[1,1]*s^4 + A2[1,1]*s^6
    note: The Bessel form is expanded, and compared with terms that were derived without it.

  # Appendix I
  - id: A1-I0
    equation: "A1"
    quantity: besseli(0, a)
    series: {in: a, through: 6}
    printed: 1 + 1/4*a^2 + 1/64*a^4 + 1/2304*a^6
  - id: A1-I1
    equation: "A1"
    quantity: besseli(-1, a)
    series: {in: a, through: 5}
    printed: 1/2*a + 1/16*a^3 + 1/384*a^5
  - id: A1-K0
    equation: "A1"
    quantity: besselk(0, a)
    series: {in: a, through: 6}
    printed: -(gamma + log(a/2))*besseli(0, a) + 1/4*a^2 + 3/128*a^4 + 11/5616*a^6
    expect: refuted
  - id: A1-K1
    equation: "A1"
    quantity: besselk(-1, a)
    series: {in: a, through: 5}
    printed: (gamma + log(a/2))*besseli(1, a) + 1/a - 1/2*(a/2 + 5/32*a^3 + 5/576*a^5)
  - id: A1-gamma
    equation: "A1"
    quantity: gamma
    printed: 0.5772157
  - id: A2-K0
    equation: "A2"
    range: {a: [0, 1]}
    quantity: besselk(0, a)
    series: {in: a, through: 4}
    printed: -(518*log(a/2) + 299)/518 - (518*log(a/2) - 219)/2072*a^2 - (259*log(a/2) - 239)/16576*a^4
    tolerance: 1e-4
    note: The fractions stand for Euler's constant to five digits, which the tolerance allows for.
  - id: A2-K1
    equation: "A2"
    range: {a: [0, 1]}
    quantity: besselk(-1, a)
    series: {in: a, through: 3}
    printed: 1/a + (777*log(a/2) + 60)/1554*a + (3108*log(a/2) - 2901)/49728*a^3
    tolerance: 1e-4
    expect: refuted
    note: The fractions stand for Euler's constant to five digits, which the tolerance allows for.
  - id: A3-B-bessel
    equation: "A3"
    quantity: B
    printed: besseli(0, a)*besselk(0, b) + besseli(0, b)*besselk(0, a)
    expect: refuted
  - id: A3-B
    equation: "A3"
    quantity: B
    series: {in: a, through: 4}
    printed: >-
      -log(R) - ((R^2 + 1)*log(R) - R^2 + 1)/4*a^2 - ((2*R^4 + 8*R^2 + 2)*log(R) - 3*R^4 +
      3)/128*a^4
  - id: A3-B-reciprocal
    equation: "A3"
    quantity: 1/B
    series: {in: a, through: 4}
    printed: >-
      -1/log(R) + ((R^2 + 1)*log(R) - (R^2 - 1))/(4*log(R)^2)*a^2 - (2*log(R)^3*(3*R^4 + 4*R^2 + 3)
      - 13*(R^4 - 1)*log(R) + 8*(R^4 - 2*R^2 + 1))/(128*log(R)^3)*a^3
    expect: refuted
  - id: A4-KT11
    equation: "A4"
    quantity: KT11
    series: {in: a, through: 3}
    printed: 1/a + (R^2 - 2*log(R) - 1)/4*a + (R^4 - 8*R^2*log(R) + 4*R^2 - 4*log(R) - 5)/64*a^3
  - id: A4-product
    equation: "A4"
    quantity: -KT11/B
    series: {in: a, through: 3}
    printed: >-
      1/(a*log(R)) - (2*log(R)^2 + 2*log(R) - R^2 + 1)/(4*log(R)^2)*a - (-8*log(R)^3 - 20*log(R)^2 +
      (5*R^4 + 16*R^2 - 21)*log(R) - 8*R^4 + 16*R^2 - 8)/(128*log(R)^3)*a^3
  - id: A5-KT22
    equation: "A5"
    quantity: KT22
    series: {in: a, through: 3}
    printed: >-
      1/(a*r) + (2*R^2*log(R) - R^2 + 1)/(4*R)*a + (4*R^4*log(R) - 5*R^4 + 8*R^2*log(R) + 4*R^2 +
      1)/(64*R)*a^3
    expect: refuted
  - id: A5-product
    equation: "A5"
    quantity: -KT22/B
    series: {in: a, through: 3}
    printed: >-
      1/(a*R*log(R)) + (2*R^2*log(R)^2 - 2*log(R) + R^2 - 1)/(4*R*log(R)^2)*a + ((24*R^4 +
      32*R^2)/(128*R) - (28*R^4 - 32*R^2 - 16)/(128*R*log(R)) - (5*R^4 + 16*R^2 +
      21)/(128*R*log(R)^2) + (8*R^4 - 16*R^2 + 8)/(128*R*log(R)^3))*a^3
    expect: refuted

  # Appendix II, for m = 1, which is the case that the text ties it to. Raised points are decimal points.
  - {id: B-0.02-0.1, equation: Appendix II, at: {a: 0.02, r: 0.1}, quantity: B, printed: 3.9332, expect: refuted}
  - {id: B-0.04-0.1, equation: Appendix II, at: {a: 0.04, r: 0.1}, quantity: B, printed: 0.0005, expect: refuted}
  - {id: B-0.06-0.1, equation: Appendix II, at: {a: 0.06, r: 0.1}, quantity: B, printed: 0.0011, expect: refuted}
  - {id: B-0.08-0.1, equation: Appendix II, at: {a: 0.08, r: 0.1}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.10-0.1, equation: Appendix II, at: {a: 0.10, r: 0.1}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.12-0.1, equation: Appendix II, at: {a: 0.12, r: 0.1}, quantity: B, printed: -0.0953}
  - {id: B-0.02-0.2, equation: Appendix II, at: {a: 0.02, r: 0.2}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-0.2, equation: Appendix II, at: {a: 0.04, r: 0.2}, quantity: B, printed: 3.1543, expect: refuted}
  - {id: B-0.06-0.2, equation: Appendix II, at: {a: 0.06, r: 0.2}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.08-0.2, equation: Appendix II, at: {a: 0.08, r: 0.2}, quantity: B, printed: -0.1823}
  - {id: B-0.10-0.2, equation: Appendix II, at: {a: 0.10, r: 0.2}, quantity: B, printed: -0.1823}
  - {id: B-0.12-0.2, equation: Appendix II, at: {a: 0.12, r: 0.2}, quantity: B, printed: -0.1823}
  - {id: B-0.02-0.3, equation: Appendix II, at: {a: 0.02, r: 0.3}, quantity: B, printed: -0.2624}
  - {id: B-0.04-0.3, equation: Appendix II, at: {a: 0.04, r: 0.3}, quantity: B, printed: 3.0743, expect: refuted}
  - {id: B-0.06-0.3, equation: Appendix II, at: {a: 0.06, r: 0.3}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.08-0.3, equation: Appendix II, at: {a: 0.08, r: 0.3}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.10-0.3, equation: Appendix II, at: {a: 0.10, r: 0.3}, quantity: B, printed: -2.4313, expect: refuted}
  - {id: B-0.12-0.3, equation: Appendix II, at: {a: 0.12, r: 0.3}, quantity: B, printed: -0.2624}
  - {id: B-0.02-0.4, equation: Appendix II, at: {a: 0.02, r: 0.4}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-0.4, equation: Appendix II, at: {a: 0.04, r: 0.4}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.06-0.4, equation: Appendix II, at: {a: 0.06, r: 0.4}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.08-0.4, equation: Appendix II, at: {a: 0.08, r: 0.4}, quantity: B, printed: -0.3365}
  - {id: B-0.10-0.4, equation: Appendix II, at: {a: 0.10, r: 0.4}, quantity: B, printed: -0.3366}
  - {id: B-0.12-0.4, equation: Appendix II, at: {a: 0.12, r: 0.4}, quantity: B, printed: -0.3366}
  - {id: B-0.02-0.5, equation: Appendix II, at: {a: 0.02, r: 0.5}, quantity: B, printed: 0.0002, expect: refuted}
  - {id: B-0.04-0.5, equation: Appendix II, at: {a: 0.04, r: 0.5}, quantity: B, printed: 2.9314, expect: refuted}
  - {id: B-0.06-0.5, equation: Appendix II, at: {a: 0.06, r: 0.5}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.08-0.5, equation: Appendix II, at: {a: 0.08, r: 0.5}, quantity: B, printed: -0.0016, expect: refuted}
  - {id: B-0.10-0.5, equation: Appendix II, at: {a: 0.10, r: 0.5}, quantity: B, printed: -2.4347, expect: refuted}
  - {id: B-0.12-0.5, equation: Appendix II, at: {a: 0.12, r: 0.5}, quantity: B, printed: -0.4057}
  - {id: B-0.02-0.6, equation: Appendix II, at: {a: 0.02, r: 0.6}, quantity: B, printed: -4.0291, expect: refuted}
  - {id: B-0.04-0.6, equation: Appendix II, at: {a: 0.04, r: 0.6}, quantity: B, printed: 2.8670, expect: refuted}
  - {id: B-0.06-0.6, equation: Appendix II, at: {a: 0.06, r: 0.6}, quantity: B, printed: 2.4664, expect: refuted}
  - {id: B-0.08-0.6, equation: Appendix II, at: {a: 0.08, r: 0.6}, quantity: B, printed: 2.1847, expect: refuted}
  - {id: B-0.10-0.6, equation: Appendix II, at: {a: 0.10, r: 0.6}, quantity: B, printed: -2.4365, expect: refuted}
  - {id: B-0.12-0.6, equation: Appendix II, at: {a: 0.12, r: 0.6}, quantity: B, printed: -0.4704}
  - {id: B-0.02-0.7, equation: Appendix II, at: {a: 0.02, r: 0.7}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-0.7, equation: Appendix II, at: {a: 0.04, r: 0.7}, quantity: B, printed: -0.5307}
  - {id: B-0.06-0.7, equation: Appendix II, at: {a: 0.06, r: 0.7}, quantity: B, printed: -2.9329, expect: refuted}
  - {id: B-0.08-0.7, equation: Appendix II, at: {a: 0.08, r: 0.7}, quantity: B, printed: -0.5309}
  - {id: B-0.10-0.7, equation: Appendix II, at: {a: 0.10, r: 0.7}, quantity: B, printed: -0.5311}
  - {id: B-0.12-0.7, equation: Appendix II, at: {a: 0.12, r: 0.7}, quantity: B, printed: -0.5313}
  - {id: B-0.02-0.8, equation: Appendix II, at: {a: 0.02, r: 0.8}, quantity: B, printed: -0.5878}
  - {id: B-0.04-0.8, equation: Appendix II, at: {a: 0.04, r: 0.8}, quantity: B, printed: 2.7519, expect: refuted}
  - {id: B-0.06-0.8, equation: Appendix II, at: {a: 0.06, r: 0.8}, quantity: B, printed: -2.9388, expect: refuted}
  - {id: B-0.08-0.8, equation: Appendix II, at: {a: 0.08, r: 0.8}, quantity: B, printed: -2.6570, expect: refuted}
  - {id: B-0.10-0.8, equation: Appendix II, at: {a: 0.10, r: 0.8}, quantity: B, printed: -0.5884}
  - {id: B-0.12-0.8, equation: Appendix II, at: {a: 0.12, r: 0.8}, quantity: B, printed: -0.5887}
  - {id: B-0.02-0.9, equation: Appendix II, at: {a: 0.02, r: 0.9}, quantity: B, printed: 3.3868, expect: refuted}
  - {id: B-0.04-0.9, equation: Appendix II, at: {a: 0.04, r: 0.9}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.06-0.9, equation: Appendix II, at: {a: 0.06, r: 0.9}, quantity: B, printed: 2.2928, expect: refuted}
  - {id: B-0.08-0.9, equation: Appendix II, at: {a: 0.08, r: 0.9}, quantity: B, printed: 2.0156, expect: refuted}
  - {id: B-0.10-0.9, equation: Appendix II, at: {a: 0.10, r: 0.9}, quantity: B, printed: -2.4429, expect: refuted}
  - {id: B-0.12-0.9, equation: Appendix II, at: {a: 0.12, r: 0.9}, quantity: B, printed: -0.6431}
  - {id: B-0.02-1.0, equation: Appendix II, at: {a: 0.02, r: 1.0}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-1.0, equation: Appendix II, at: {a: 0.04, r: 1.0}, quantity: B, printed: 2.6443, expect: refuted}
  - {id: B-0.06-1.0, equation: Appendix II, at: {a: 0.06, r: 1.0}, quantity: B, printed: -0.6936}
  - {id: B-0.08-1.0, equation: Appendix II, at: {a: 0.08, r: 1.0}, quantity: B, printed: -2.6602, expect: refuted}
  - {id: B-0.10-1.0, equation: Appendix II, at: {a: 0.10, r: 1.0}, quantity: B, printed: -2.4453, expect: refuted}
  - {id: B-0.12-1.0, equation: Appendix II, at: {a: 0.12, r: 1.0}, quantity: B, printed: -0.6948}
  - {id: B-0.02-1.1, equation: Appendix II, at: {a: 0.02, r: 1.1}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-1.1, equation: Appendix II, at: {a: 0.04, r: 1.1}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.06-1.1, equation: Appendix II, at: {a: 0.06, r: 1.1}, quantity: B, printed: -2.9419, expect: refuted}
  - {id: B-0.08-1.1, equation: Appendix II, at: {a: 0.08, r: 1.1}, quantity: B, printed: -0.7429}
  - {id: B-0.10-1.1, equation: Appendix II, at: {a: 0.10, r: 1.1}, quantity: B, printed: -0.7434}
  - {id: B-0.12-1.1, equation: Appendix II, at: {a: 0.12, r: 1.1}, quantity: B, printed: -0.7441}
  - {id: B-0.02-1.2, equation: Appendix II, at: {a: 0.02, r: 1.2}, quantity: B, printed: 0.0005, expect: refuted}
  - {id: B-0.04-1.2, equation: Appendix II, at: {a: 0.04, r: 1.2}, quantity: B, printed: 2.5493, expect: refuted}
  - {id: B-0.06-1.2, equation: Appendix II, at: {a: 0.06, r: 1.2}, quantity: B, printed: -0.7892, expect: refuted}
  - {id: B-0.08-1.2, equation: Appendix II, at: {a: 0.08, r: 1.2}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.10-1.2, equation: Appendix II, at: {a: 0.10, r: 1.2}, quantity: B, printed: -2.4504, expect: refuted}
  - {id: B-0.12-1.2, equation: Appendix II, at: {a: 0.12, r: 1.2}, quantity: B, printed: -0.7912}
  - {id: B-0.02-1.3, equation: Appendix II, at: {a: 0.02, r: 1.3}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-1.3, equation: Appendix II, at: {a: 0.04, r: 1.3}, quantity: B, printed: 2.5050, expect: refuted}
  - {id: B-0.06-1.3, equation: Appendix II, at: {a: 0.06, r: 1.3}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.08-1.3, equation: Appendix II, at: {a: 0.08, r: 1.3}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.10-1.3, equation: Appendix II, at: {a: 0.10, r: 1.3}, quantity: B, printed: -2.4531, expect: refuted}
  - {id: B-0.12-1.3, equation: Appendix II, at: {a: 0.12, r: 1.3}, quantity: B, printed: -0.8363}
  - {id: B-0.02-1.4, equation: Appendix II, at: {a: 0.02, r: 1.4}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-1.4, equation: Appendix II, at: {a: 0.04, r: 1.4}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.06-1.4, equation: Appendix II, at: {a: 0.06, r: 1.4}, quantity: B, printed: -2.9455, expect: refuted}
  - {id: B-0.08-1.4, equation: Appendix II, at: {a: 0.08, r: 1.4}, quantity: B, printed: -2.6677, expect: refuted}
  - {id: B-0.10-1.4, equation: Appendix II, at: {a: 0.10, r: 1.4}, quantity: B, printed: -2.4560, expect: refuted}
  - {id: B-0.12-1.4, equation: Appendix II, at: {a: 0.12, r: 1.4}, quantity: B, printed: -0.8796}
  - {id: B-0.02-1.5, equation: Appendix II, at: {a: 0.02, r: 1.5}, quantity: B, printed: 3.1126, expect: refuted}
  - {id: B-0.04-1.5, equation: Appendix II, at: {a: 0.04, r: 1.5}, quantity: B, printed: 2.4220, expect: refuted}
  - {id: B-0.06-1.5, equation: Appendix II, at: {a: 0.06, r: 1.5}, quantity: B, printed: -0.9176, expect: refuted}
  - {id: B-0.08-1.5, equation: Appendix II, at: {a: 0.08, r: 1.5}, quantity: B, printed: 1.7511, expect: refuted}
  - {id: B-0.10-1.5, equation: Appendix II, at: {a: 0.10, r: 1.5}, quantity: B, printed: -2.4590, expect: refuted}
  - {id: B-0.12-1.5, equation: Appendix II, at: {a: 0.12, r: 1.5}, quantity: B, printed: -0.9213}
  - {id: B-0.02-1.6, equation: Appendix II, at: {a: 0.02, r: 1.6}, quantity: B, printed: 3.0734, expect: refuted}
  - {id: B-0.04-1.6, equation: Appendix II, at: {a: 0.04, r: 1.6}, quantity: B, printed: 2.3830, expect: refuted}
  - {id: B-0.06-1.6, equation: Appendix II, at: {a: 0.06, r: 1.6}, quantity: B, printed: -2.9481, expect: refuted}
  - {id: B-0.08-1.6, equation: Appendix II, at: {a: 0.08, r: 1.6}, quantity: B, printed: -0.9582}
  - {id: B-0.10-1.6, equation: Appendix II, at: {a: 0.10, r: 1.6}, quantity: B, printed: -0.9597}
  - {id: B-0.12-1.6, equation: Appendix II, at: {a: 0.12, r: 1.6}, quantity: B, printed: -0.9615}
  - {id: B-0.02-1.7, equation: Appendix II, at: {a: 0.02, r: 1.7}, quantity: B, printed: 3.0357, expect: refuted}
  - {id: B-0.04-1.7, equation: Appendix II, at: {a: 0.04, r: 1.7}, quantity: B, printed: 2.3454, expect: refuted}
  - {id: B-0.06-1.7, equation: Appendix II, at: {a: 0.06, r: 1.7}, quantity: B, printed: -2.9495, expect: refuted}
  - {id: B-0.08-1.7, equation: Appendix II, at: {a: 0.08, r: 1.7}, quantity: B, printed: 1.6778, expect: refuted}
  - {id: B-0.10-1.7, equation: Appendix II, at: {a: 0.10, r: 1.7}, quantity: B, printed: -2.4653, expect: refuted}
  - {id: B-0.12-1.7, equation: Appendix II, at: {a: 0.12, r: 1.7}, quantity: B, printed: -1.0003}
  - {id: B-0.02-1.8, equation: Appendix II, at: {a: 0.02, r: 1.8}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-1.8, equation: Appendix II, at: {a: 0.04, r: 1.8}, quantity: B, printed: 2.3093, expect: refuted}
  - {id: B-0.06-1.8, equation: Appendix II, at: {a: 0.06, r: 1.8}, quantity: B, printed: -1.0317}
  - {id: B-0.08-1.8, equation: Appendix II, at: {a: 0.08, r: 1.8}, quantity: B, printed: -2.6765, expect: refuted}
  - {id: B-0.10-1.8, equation: Appendix II, at: {a: 0.10, r: 1.8}, quantity: B, printed: 1.4360, expect: refuted}
  - {id: B-0.12-1.8, equation: Appendix II, at: {a: 0.12, r: 1.8}, quantity: B, printed: -1.0378}
  - {id: B-0.02-1.9, equation: Appendix II, at: {a: 0.02, r: 1.9}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-1.9, equation: Appendix II, at: {a: 0.04, r: 1.9}, quantity: B, printed: -3.3464, expect: refuted}
  - {id: B-0.06-1.9, equation: Appendix II, at: {a: 0.06, r: 1.9}, quantity: B, printed: -1.0671}
  - {id: B-0.08-1.9, equation: Appendix II, at: {a: 0.08, r: 1.9}, quantity: B, printed: -2.6789, expect: refuted}
  - {id: B-0.10-1.9, equation: Appendix II, at: {a: 0.10, r: 1.9}, quantity: B, printed: -2.4722, expect: refuted}
  - {id: B-0.12-1.9, equation: Appendix II, at: {a: 0.12, r: 1.9}, quantity: B, printed: -1.0741}
  - {id: B-0.02-2.0, equation: Appendix II, at: {a: 0.02, r: 2.0}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-2.0, equation: Appendix II, at: {a: 0.04, r: 2.0}, quantity: B, printed: -1.0998}
  - {id: B-0.06-2.0, equation: Appendix II, at: {a: 0.06, r: 2.0}, quantity: B, printed: -2.9540, expect: refuted}
  - {id: B-0.08-2.0, equation: Appendix II, at: {a: 0.08, r: 2.0}, quantity: B, printed: 1.5782, expect: refuted}
  - {id: B-0.10-2.0, equation: Appendix II, at: {a: 0.10, r: 2.0}, quantity: B, printed: -2.4758, expect: refuted}
  - {id: B-0.12-2.0, equation: Appendix II, at: {a: 0.12, r: 2.0}, quantity: B, printed: -1.1094}
  - {id: B-0.02-2.1, equation: Appendix II, at: {a: 0.02, r: 2.1}, quantity: B, printed: 2.8978, expect: refuted}
  - {id: B-0.04-2.1, equation: Appendix II, at: {a: 0.04, r: 2.1}, quantity: B, printed: -3.3480, expect: refuted}
  - {id: B-0.06-2.1, equation: Appendix II, at: {a: 0.06, r: 2.1}, quantity: B, printed: -2.9556, expect: refuted}
  - {id: B-0.08-2.1, equation: Appendix II, at: {a: 0.08, r: 2.1}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.10-2.1, equation: Appendix II, at: {a: 0.10, r: 2.1}, quantity: B, printed: -2.4795, expect: refuted}
  - {id: B-0.12-2.1, equation: Appendix II, at: {a: 0.12, r: 2.1}, quantity: B, printed: -1.1437}
  - {id: B-0.02-2.2, equation: Appendix II, at: {a: 0.02, r: 2.2}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.04-2.2, equation: Appendix II, at: {a: 0.04, r: 2.2}, quantity: B, printed: -3.3489, expect: refuted}
  - {id: B-0.06-2.2, equation: Appendix II, at: {a: 0.06, r: 2.2}, quantity: B, printed: -2.9573, expect: refuted}
  - {id: B-0.08-2.2, equation: Appendix II, at: {a: 0.08, r: 2.2}, quantity: B, printed: -0.0016, expect: refuted}
  - {id: B-0.10-2.2, equation: Appendix II, at: {a: 0.10, r: 2.2}, quantity: B, printed: -2.4834, expect: refuted}
  - {id: B-0.12-2.2, equation: Appendix II, at: {a: 0.12, r: 2.2}, quantity: B, printed: -1.1770}
  - {id: B-0.02-2.3, equation: Appendix II, at: {a: 0.02, r: 2.3}, quantity: B, printed: 2.8382, expect: refuted}
  - {id: B-0.04-2.3, equation: Appendix II, at: {a: 0.04, r: 2.3}, quantity: B, printed: -1.1957, expect: refuted}
  - {id: B-0.06-2.3, equation: Appendix II, at: {a: 0.06, r: 2.3}, quantity: B, printed: -2.9590, expect: refuted}
  - {id: B-0.08-2.3, equation: Appendix II, at: {a: 0.08, r: 2.3}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.10-2.3, equation: Appendix II, at: {a: 0.10, r: 2.3}, quantity: B, printed: -1.2047}
  - {id: B-0.12-2.3, equation: Appendix II, at: {a: 0.12, r: 2.3}, quantity: B, printed: -1.2095}
  - {id: B-0.02-2.4, equation: Appendix II, at: {a: 0.02, r: 2.4}, quantity: B, printed: -4.0285, expect: refuted}
  - {id: B-0.04-2.4, equation: Appendix II, at: {a: 0.04, r: 2.4}, quantity: B, printed: -1.2257}
  - {id: B-0.06-2.4, equation: Appendix II, at: {a: 0.06, r: 2.4}, quantity: B, printed: 0.0000, expect: refuted}
  - {id: B-0.08-2.4, equation: Appendix II, at: {a: 0.08, r: 2.4}, quantity: B, printed: -2.6924, expect: refuted}
  - {id: B-0.10-2.4, equation: Appendix II, at: {a: 0.10, r: 2.4}, quantity: B, printed: -2.4915, expect: refuted}
  - {id: B-0.12-2.4, equation: Appendix II, at: {a: 0.12, r: 2.4}, quantity: B, printed: -1.2412}
  - {id: B-0.02-2.5, equation: Appendix II, at: {a: 0.02, r: 2.5}, quantity: B, printed: -1.2532, expect: refuted}
  - {id: B-0.04-2.5, equation: Appendix II, at: {a: 0.04, r: 2.5}, quantity: B, printed: -1.2549}
  - {id: B-0.06-2.5, equation: Appendix II, at: {a: 0.06, r: 2.5}, quantity: B, printed: -0.0009, expect: refuted}
  - {id: B-0.08-2.5, equation: Appendix II, at: {a: 0.08, r: 2.5}, quantity: B, printed: 1.4360, expect: refuted}
  - {id: B-0.10-2.5, equation: Appendix II, at: {a: 0.10, r: 2.5}, quantity: B, printed: -2.4957, expect: refuted}
  - {id: B-0.12-2.5, equation: Appendix II, at: {a: 0.12, r: 2.5}, quantity: B, printed: -1.2721}

notCheckable:
  - equation: "1"
    reason: The formula is missing from the text. It is the definition of the taper of A.
  - equation: "2"
    reason: A definition of the taper, which the elements here share.
  - equation: "3"
    reason: A definition of the taper, which the elements here share.
  - equation: "16"
    reason: The general equation of motion of a structure, with no coefficient to check.
  - equation: "20"
    reason: It names the entries of the matrix, whose values are in equation 21.
