spelling:
  gap: '![^\n]*+|&[ \t]*+(![^\n]*+)?+\n(\s++|![^\n]*+)*+&?'
  nestedComment: []
  joiningBrackets: ''
  quoted: '"(?:""|&[ \t]*+\n|[^"\n])*+"|''(?:''''|&[ \t]*+\n|[^''\n])*+'''
  activeString: '(?!)'
  number: '(\d++(\.(?![a-zA-Z]{2,5}\.)\d*+)?+|\.\d++)([eEdDqQ][+-]?\d++)?+(_\w++)?+'
  literals: {integer: '\d+(_4)?', long: '\d+_\w+', single: '[\d.]+(e[+-]?\d+)?(_4|_sp|_real32)?', real: '.*'}
  signs: '(/ /) => :: .true. .false.'
  members: '%'
  reserved: ''
  operators:
    - {.eqv.: equal, .neqv.: unequal}
    - {.or.: or}
    - {.and.: and}
    - prefix: {.not.: not}
    - {'==': equal, .eq.: equal, '/=': unequal, .ne.: unequal, '<': less, .lt.: less, '<=': atMost, .le.: atMost, '>': greater, .gt.: greater, '>=': atLeast, .ge.: atLeast}
    - {'//': other}
    - {'+': plus, '-': minus}
    - {'*': times, '/': over}
    - prefix: {'-': minus, '+': plus}
    - {'**': power}
  compound: ''
  types: {integer: integer, real: single, double doubleprecision: real, complex: complex, logical: boolean, character type class: any}
writing: {power: '**', pi: pi, prefix: '', capitals: false, realEnding: '.0d0'}
rules:
  ignoresCase: true
  linesEndStatements: true
  preprocessed: true
  blanksPartEntries: false
  bareTuples: false
  comparisonsChain: false
  powersFromLeft: false
  divisionCuts: true
  remainderFloors: false
  storeCuts: true
  complexRoots: false
  logicGivesOperand: false
  orderUnspecified: true
  targetFirst: false
  countsFromOne: true
  roundIndices: true
  wholeIndices: false
  numpyIndices: false
  slicesCopy: false
  allMatrices: false
  neutralVectors: true
  broadcasts: false
  scalarsSpread: true
  listArithmetic: false
  rowsAreArrays: false
  pointers: false
  lazyMatrices: false
  assignmentCopies: true
  compoundInPlace: false
  declaresVariables: true
  assignsOutward: true
  fileVariables: true
  loopOvershoots: true
  loopsHaveScope: false
  passesCopies: false
  passesReferences: true
  mayTakeReferences: true
  returnsLastValue: false
  filesAreRoutines: false
  defaultsLast: false
  iteratorsEmpty: false
conventions: {}
foreign: {}
library:
  '':
    .true.: truth
    .false.: falsehood
    sqrt dsqrt exp dexp log alog dlog log10 alog10 dlog10 sin dsin cos dcos tan dtan sinh dsinh cosh dcosh tanh dtanh atanh abs dabs iabs: elementary 1 arrays
    atan datan asin dasin acos dacos: angle 1
    atan2 datan2: angle 2
    dble dfloat: real 1 arrays
    real float sngl: realOfKind 1-2 kind
    int ifix idint: integer 1 arrays
    nint floor ceiling: rounded 1
    cmplx dcmplx: complex 2-3 kind
    hypot: hypotenuse 2
    mod: remainder 2
    modulo: modulo 2
    min max min0 max0 dmin1 dmax1: extreme 2-9
    merge: merge 3
    size: fortranSize 1-2 dim
    transpose: transposedCopy 1
    shape: shape 1
    reshape: reshape 1-2 shape order
    spread: spread 1-3 dim ncopies
    matmul: matrixTimes 2
    dot_product: inner 2
    norm2: norm 1
    sum: total 1
    kind selected_real_kind selected_int_kind epsilon tiny huge allocated trim len any all maxval minval isnan: harmless 1-3 *
    present: isPresent 1
    exit abort: stop 0-1
