# Model-labelled transcription, exactly as printed. Under `let`, a name that the source derives has
# its right value, so that a fault is reported only where it arises.
# A is the paper's A_a. For a shaft, Ip is its J_a and J is its C J_a. The scan was read twice by
# machine, and a note says where the two readings differ.
format: 1
source: spyrakos-1987
title: >-
  C. C. Spyrakos, Exact finite element method analysis of viscoelastic tapered structures to
  transient loads, NASA N88-13632
element: {type: bar, m: 3/2}
let:
  m: 3/2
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
  beta: (1 + r)*alpha
  f: kelvin
  c: viscous
  Bbar: -sinh(a*r)
  Hbar: E*A/Bbar*s*sqrt(rho/E)
  Dbar: C*G*Ip*s*sqrt(rho/(C*G))/((1/(alpha*beta) - 1)*sinh(alpha*r) - r/beta*cosh(alpha*r))
  aDamped: s*L/r*sqrt((rho + c/(A*s))/(E*(1 + f*s)))

claims:
  # Axial vibration
  - id: 2-r
    equation: "2"
    let: {m: power, Ab: A*(1 + r)^m, Jb: J*(1 + r)^(m + 2)}
    range: {power: [0, inf], J: [0, inf]}
    quantity: r
    printed: (A*Jb/(Ab*J))^(1/2) - 1
    note: Only the first reading has this equation.
  - id: 2-m
    equation: "2"
    let: {m: power, Ab: A*(1 + r)^m, Jb: J*(1 + r)^(m + 2)}
    range: {power: [0, inf], J: [0, inf]}
    quantity: m
    printed: 2*log(Ab/A)/log(Jb*A/(J*Ab)) - 1
    expect: refuted
    note: Only the first reading has this equation.
  - id: 3-motion
    equation: "3"
    quantity: diff(E*A*xi^m*diff(u, x), x)/u
    printed: rho*A*xi^m*s^2
    note: >-
      Transformed, and applied to the solution u that equation 7 shows to be right. Stated for any
      m, and judged at m = 3/2.
  - id: 4-motion
    equation: "4"
    quantity: (diff(diff(u, xi), xi) + m/xi*diff(u, xi))/u
    printed: rho*L^2/(E*r^2)*s^2
  - id: 6-motion
    equation: "6"
    quantity: (xi^2*diff(diff(u, xi), xi) + m*xi*diff(u, xi))/u
    printed: s^2*rho*L^2/(E*r^2)*xi^2
    note: The second reading has lost the denominator.
  - id: 7-solution
    equation: "7"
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
  - id: 8-F1
    equation: "8"
    quantity: S[1,1]*subs(u, xbar, 0)
    printed: -(E*A*r/L)*subs(diff(u, xi), xbar, 0)
    note: The end forces are printed just above equation 8. Here u vanishes at end b.
  - id: 8-F2
    equation: "8"
    let: {Ab: A*(1 + r)^m}
    quantity: S[2,1]*subs(u, xbar, 0)
    printed: (E*Ab*r/L)*subs(diff(u, xi), xbar, 1)
  - id: 9-k11
    equation: "9"
    quantity: S[1,1]
    printed: -H*(besseli(k, b)*besselk(n, a) + besseli(n, a)*besselk(k, b))
    note: Stated for any m, and judged at m = 3/2.
  - id: 9-k12
    equation: "9"
    quantity: S[1,2]
    printed: H/(a*(1 + r)^k)
  - id: 9-k22
    equation: "9"
    quantity: S[2,2]
    printed: -H*(1 + r)^m*(besseli(n, b)*besselk(k, a) + besseli(k, a)*besselk(n, b))
    note: The second reading has lost K_k in the first product.
  - id: 10-H
    equation: "10"
    quantity: a*(1 + r)^k*S[1,2]
    printed: E*A/B*s*(rho/E)^(1/2)
    note: >-
      The readings differ: the first has E A/B times a, and the second has the a below the line, as
      the subscript of A_a. The subscript is taken; with a factor a the formula would be wrong.
  - id: 10-B
    equation: "10"
    quantity: E*A*s*sqrt(rho/E)/(a*(1 + r)^k*S[1,2])
    printed: besseli(k, a)*besselk(k, b) - besseli(k, b)*besselk(k, a)
  - id: 11-I
    equation: "11"
    range: {z: [0, inf]}
    quantity: besseli(-1/2, z)
    printed: (2/(pi*z))^(1/2)*cosh(z)
    note: The printed 2/pi z is read as 2/(pi z).
  - id: 11-K
    equation: "11"
    range: {z: [0, inf]}
    quantity: besselk(-1/2, z)
    printed: exp(-z)*(pi/(2*z))^(1/2)
  - id: 12-k11
    equation: "12"
    element: {type: bar, m: 2}
    quantity: S[1,1]
    printed: -Hbar*(cosh(a*r) + a^(-1)*sinh(a*r))
  - id: 12-k12
    equation: "12"
    element: {type: bar, m: 2}
    quantity: S[1,2]
    printed: Hbar*(1 + r)
  - id: 12-k22
    equation: "12"
    element: {type: bar, m: 2}
    quantity: S[2,2]
    printed: -Hbar*(1 + r)^2*(cosh(a*r) - b^(-1)*sinh(a*r))
  - id: 13-H
    equation: "13"
    element: {type: bar, m: 2}
    quantity: S[1,2]/(1 + r)
    printed: E*A/Bbar*s*(rho/E)^(1/2)
    note: >-
      The readings differ: the first has E A/B times a, and the second has the a below the line, as
      the subscript of A_a. The subscript is taken; with a factor a the formula would be wrong.
  - id: 13-B
    equation: "13"
    element: {type: bar, m: 2}
    quantity: E*A*s*sqrt(rho/E)*(1 + r)/S[1,2]
    printed: -sinh(a*r)^(-1)
    expect: refuted
    note: The printed sinh^-1 is read as a reciprocal. As the inverse function it is wrong too.

  # Torsional vibration
  - id: 14-motion
    equation: "14"
    element: {type: shaft, m: 1}
    let: {m: 1, k: (1 - (m + 2))/2, a: alpha}
    quantity: diff(G*C*Ip*xi^(m + 2)*diff(u, x), x)/u
    printed: rho*Ip*xi^(m + 2)*s^2
    note: >-
      The readings differ: the first has G J(x), and the second G C J(x). The second is taken, as
      the text goes on to explain C. Here u is the twist.
  - id: 15-motion
    equation: "15"
    element: {type: shaft, m: 1}
    let: {m: 1, k: (1 - (m + 2))/2, a: alpha}
    quantity: (diff(diff(u, xi), xi) + (m + 2)/xi*diff(u, xi))/u
    printed: rho*L^2/(C*G*r^2)*s^2
  - id: 16-motion
    equation: "16"
    element: {type: shaft, m: 1}
    let: {m: 1, k: (1 - (m + 2))/2, a: alpha}
    quantity: (xi^2*diff(diff(u, xi), xi) + (m + 2)*xi*diff(u, xi))/u
    printed: s^2*rho*L^2/(C*G*r^2)*xi^2
  - id: 18-k11
    equation: "18"
    element: {type: shaft, m: 1}
    let: {m: 1 + 2, a: alpha, H: C*G*Ip*s*(rho/(C*G))^(1/2)/B}
    quantity: S[1,1]
    printed: -H*(besseli(k, b)*besselk(n, a) + besseli(n, a)*besselk(k, b))
    note: >-
      With m + 2, alpha, beta and D in the places of m, a, b and H, at m = 1. Both readings have
      lost the brackets round rho/(C G), which equation 25 shows.
  - id: 18-k12
    equation: "18"
    element: {type: shaft, m: 1}
    let: {m: 1 + 2, a: alpha, H: C*G*Ip*s*(rho/(C*G))^(1/2)/B}
    quantity: S[1,2]
    printed: H/(a*(1 + r)^k)
  - id: 18-k22
    equation: "18"
    element: {type: shaft, m: 1}
    let: {m: 1 + 2, a: alpha, H: C*G*Ip*s*(rho/(C*G))^(1/2)/B}
    quantity: S[2,2]
    printed: -H*(1 + r)^m*(besseli(n, b)*besselk(k, a) + besseli(k, a)*besselk(n, b))
  - id: 19-k11
    equation: "19"
    element: {type: shaft, m: 2}
    quantity: S[1,1]
    printed: >-
      -Dbar*(sinh(alpha*r)*(3/alpha - 1/beta - 3/(alpha^2*beta)) + cosh(alpha*r)*(1 + 3/alpha^2 -
      3/(alpha*beta)))
    note: The second reading has the same numbers, but has lost most of the Greek letters.
  - id: 19-k12
    equation: "19"
    element: {type: shaft, m: 2}
    quantity: S[1,2]
    printed: Dbar*(1 + r)^2
  - id: 19-k22
    equation: "19"
    element: {type: shaft, m: 2}
    quantity: S[2,2]
    printed: >-
      -Dbar*(1 + r)^4*(sinh(alpha*r)*(1/alpha - 3/beta + 3/(alpha*beta^2)) + cosh(alpha*r)*(1 -
      3/beta^2 - 3/(alpha*beta)))
    expect: refuted
    note: The signs are illegible in the second reading, so they rest on the first.
  - id: 20-D
    equation: "20"
    element: {type: shaft, m: 2}
    quantity: Dbar
    printed: C*G*Ip/(rho/(C*G))^(1/2)*((1/(alpha*beta) - 1)*sinh(alpha*r) - r/beta*cosh(alpha*r))
    expect: refuted
    note: >-
      The first reading has C G J times a, and the second a subscript; the subscript is taken. The
      right value is the one with which k12 of equation 19 holds. The bracket may be meant to stand
      below the line, and the root above it, but an s is then still missing.

  # Damping and initial conditions
  - id: 22-kelvin
    equation: "22"
    quantity: S[1,1]
    printed: subs(-H*(besseli(k, b)*besselk(n, a) + besseli(n, a)*besselk(k, b)), E, E*(1 + f*s))
  - id: 24-viscous
    equation: "24"
    let: {a: aDamped, H: E*(1 + f*s)*A*a*r/(L*B)}
    quantity: S[1,1]
    printed: -H*(besseli(k, b)*besselk(n, a) + besseli(n, a)*besselk(k, b))
    note: >-
      The force -c s u, with c varying as the mass does, adds c s to rho A s^2. This gives the
      argument with which equation 25 is compared.
  - id: 25-a
    equation: "25"
    quantity: aDamped
    printed: s*L/r*(rho/(E*(1 + f*s)))^(1/2) + c*s
    expect: refuted
    note: The term c s belongs under the root. The factor H must take E (1 + f s) as well.
  - id: 25-alpha
    equation: "25"
    element: {type: shaft, m: 1}
    quantity: s*L/r*sqrt((rho + c/(Ip*s))/(C*G*(1 + f*s)))
    printed: s*L/r*(rho/(C*G*(1 + f*s)))^(1/2) + c*s
    expect: refuted
  - id: 27-load
    equation: "27"
    let: {u: u0/s + v0/s^2}
    quantity: xi^2*diff(diff(u, xi), xi) + m*xi*diff(u, xi) - xi^2*rho*L^2/(E*r^2)*s^2*u
    printed: -rho*L^2/(E*r^2)*xi^2*(s*u0 + v0)
    note: Applied to the transform of the rigid motion u0 + v0 t.

  # The examples
  - id: 28-diagonal
    equation: "28"
    element: {type: bar, m: 1}
    range: {D22: [0, inf]}
    quantity: D22 + S[1,1]
    printed: D22 + S[2,2]
    expect: refuted
    note: Node 2 is end a of the tapered bar, as equation 29 has it. Both readings have the index 22.
  - id: 29-u3
    equation: "29"
    element: {type: bar, m: 1}
    range: {D22: [0, inf], load: [0, inf]}
    quantity: -load*(D22 + S[1,1])/((D22 + S[1,1])*S[2,2] - S[1,2]*S[2,1])
    printed: -load*(S[2,2] - S[1,2]^2/(S[1,1] + D22))^(-1)
    note: Compared with the solution of equation 28 by Cramer's rule.
  - id: 30-D22
    equation: "30"
    element: {type: bar}
    let: {h1: A/width, w: (rho*s^2/E)^(1/2)}
    range: {width: [0, inf]}
    quantity: subs(S[2,2], L, L/2)
    printed: h1*width*E*w/tanh(w*L/2)
    note: The uniform bar has the length L/2 in figure 2, of which the second reading keeps the labels.
  - id: 31-phi3
    equation: "31"
    element: {type: shaft, m: 2}
    range: {D22: [0, inf], load: [0, inf]}
    quantity: -load*(D22 + S[1,1])/((D22 + S[1,1])*S[2,2] - S[1,2]*S[2,1])
    printed: -load*(S[2,2] - S[1,2]^2/(S[1,1] + D22))^(-1)
  - id: 32-D22
    equation: "32"
    element: {type: shaft}
    let: {w: sqrt(rho*s^2/G)}
    at: {Ip: J}
    quantity: subs(S[2,2], L, L/2)
    printed: J*G*w*tanh(w*L/2)^(-1)
    note: The first reading has a capital W, and the second has lost most of the formula.
  - id: 32-w
    equation: "32"
    element: {type: shaft}
    range: {R1: [0, inf]}
    quantity: sqrt(rho*s^2/G)
    printed: (rho*s^2/(2*pi*R1^2*G))^(1/2)
    expect: refuted
    note: The right value is the one with which D22 holds.
  - id: example-E
    equation: "Example 1"
    quantity: 1e7*4.4482216/25.4^2
    printed: 6.89e5
    expect: refuted
    note: >-
      The SI value in brackets, from the pound-force of 4.4482216 N and the inch of 25.4 mm. The
      exponents are illegible in the second reading. Example 2 repeats them.
  - id: example-rho
    equation: "Example 1"
    quantity: 0.002*4.4482216/0.0254^4/1e6
    printed: 0.0214
    note: The SI value in brackets, from the pound-force of 4.4482216 N and the inch of 25.4 mm.
  - id: example-force
    equation: "Example 1"
    quantity: 1e6*4.4482216
    printed: 4.448e6
  - id: example-torque
    equation: "Example 2"
    quantity: 1e6*4.4482216*2.54
    printed: 11.29e6
    expect: refuted

notCheckable:
  - equation: "1"
    reason: The definition of the taper, which the elements here share.
  - equation: "5"
    reason: The definition of the Laplace transform.
  - equation: "17"
    reason: It names the entries of the matrix, whose values equation 18 gives.
  - equation: "21"
    reason: The definition of a Kelvin solid. Its transform is checked in equation 22.
  - equation: "23"
    reason: The definition of viscous damping. Its transform is checked in equation 24.
  - equation: "26"
    reason: The general stiffness equation of a structure, with no coefficient to check.
  - equation: "Figures 3 and 5"
    reason: The text has no figures, and gives no values from them.
