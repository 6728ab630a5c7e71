spelling:
  gap: '#[^\n]*+|\\\n'
  nestedComment: []
  joiningBrackets: '([{'
  quoted: '(?s)[rRbBuUfF]{0,2}+("""(?:\\.|"(?!"")|[^"\\])*+"""|''''''(?:\\.|''(?!'''')|[^''\\])*+''''''|"(?:\\.|[^"\\\n])*+"|''(?:\\.|[^''\\\n])*+'')'
  activeString: '(?s)^[rR]?[fF].*\{[^}]*(:=|\.(fill|sort|resize|pop|append|reverse|clear)\()'
  number: '(\d[\d_]*+(\.[\d_]*+)?+|\.\d[\d_]*+)([eE][+-]?\d++)?+[jJ]?+'
  literals: {unbounded: '[\d_]+', complex: '.*[jJ]', real: '.*'}
  signs: '-> :='
  members: '.'
  reserved: and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield
  operators:
    - {or: or}
    - {and: and}
    - prefix: {not: not}
    - {'==': equal, '!=': unequal, '<': less, '<=': atMost, '>': greater, '>=': atLeast, is: same, is not: notSame, in: among, not in: notAmong}
    - {'|': bitOr}
    - {'^': bitXor}
    - {'&': bitAnd}
    - {'<<': shift, '>>': shiftRight}
    - {'+': plus, '-': minus}
    - {'*': times, '/': over, '//': floorOver, '%': remainder, '@': matrixTimes}
    - prefix: {'-': minus, '+': plus, '~': complement}
    - {'**': power}
  compound: '+ - * / ** // @ % & | ^ << >>'
  types: {}
writing: {power: '**', pi: pi, prefix: 'np.', capitals: false, realEnding: '.0'}
rules:
  ignoresCase: false
  linesEndStatements: true
  preprocessed: false
  blanksPartEntries: false
  bareTuples: true
  comparisonsChain: true
  powersFromLeft: false
  divisionCuts: false
  remainderFloors: true
  storeCuts: true
  complexRoots: false
  logicGivesOperand: true
  orderUnspecified: false
  targetFirst: false
  countsFromOne: false
  roundIndices: false
  wholeIndices: true
  numpyIndices: true
  slicesCopy: false
  allMatrices: false
  neutralVectors: true
  broadcasts: true
  scalarsSpread: true
  listArithmetic: true
  rowsAreArrays: false
  pointers: false
  lazyMatrices: false
  assignmentCopies: false
  compoundInPlace: true
  declaresVariables: false
  assignsOutward: false
  fileVariables: true
  loopOvershoots: false
  loopsHaveScope: false
  passesCopies: false
  passesReferences: false
  mayTakeReferences: false
  returnsLastValue: false
  filesAreRoutines: false
  defaultsLast: true
  iteratorsEmpty: true
# What a name means where no import in the text says so. A bare name is sought in each of "*".
conventions: {np: numpy, jnp: numpy, jax.numpy: numpy, sp: sympy, la: numpy.linalg, LA: numpy.linalg, linalg: numpy.linalg, '*': numpy math numpy.linalg itertools scipy.linalg}
foreign: {}
library:
  '':
    'True': truth
    'False': falsehood
    None: nothing
    abs: elementary 1 arrays
    float: real 1
    int: integer 1
    round: rounded 1
    complex: complex 2
    pow: power 2
    min max: extreme 1-9
    sum: pythonSum 1
    len: length 1
    range xrange: range 1-3
    list tuple: sequence 1
    reversed: reversed 1
    enumerate: enumerate 1-2 start
    zip: zip 1-9
    dict: table 0 *
    print isinstance issubclass hasattr type str repr format any all callable id: harmless 0-99 *
    exit quit: stop 0-1
    eval exec execfile locals globals vars setattr: runsText 0-9 *
    staticmethod classmethod property: decorator
  abc. functools. typing. numba.:
    abstractmethod cached_property override final njit jit: decorator
  math.:
    pi: pi
    e: euler
    sqrt exp expm1 log log10 log1p sin cos tan sinh cosh tanh atanh: elementary 1
    fabs: realModulus 1
    atan asin acos: angle 1
    atan2: angle 2
    radians: radians 1
    floor ceil: rounded 1
    pow: realPower 2
    hypot: hypotenuse 2-3
    dist: distance 2
    isclose isnan isfinite isinf: harmless 1-2 *
  cmath.:
    pi: pi
    sqrt exp log sin cos tan sinh cosh tanh: complexElementary 1
  numpy. scipy.:
    pi: pi
    e: euler
    newaxis: nothing
    sqrt exp expm1 log log10 log1p sin cos tan sinh cosh tanh arctanh abs absolute: elementary 1 arrays
    fabs: realModulus 1
    arctan arcsin arccos: angle 1
    arctan2: angle 2
    radians deg2rad: radians 1
    float64 float32 float_ double: real 1 arrays
    hypot: hypotenuse 2
    square: square 1
    power: power 2
    add: plus 2-3 out
    subtract: minus 2-3 out
    multiply: times 2-3 out
    divide true_divide: over 2-3 out
    matmul: matrixTimes 2-3 out
    dot: dot 2-3 out
    inner vdot: inner 2
    zeros ones empty: filled 0-2 shape dtype
    full: full 0-3 shape fill_value dtype
    zeros_like ones_like empty_like: filledLike 1-2 dtype
    eye: identity 1-2 dtype
    identity: identity 1 dtype
    array copy: array 1-2 dtype
    asarray: sameArray 1-2 dtype
    matrix mat asmatrix: numpyMatrix 1-2 dtype
    arange: arrayRange 1-3
    linspace: evenSteps 3
    transpose: transpose 1
    reshape: reshape 2 order
    ravel: ravel 1
    triu tril: triangle 1-2 k
    diag: diagonal 1
    block: blocks 1
    stack vstack hstack column_stack: stack 1
    diag_indices: diagonalIndices 1
    ndindex: allIndices 1-2
    concatenate: stack 1-2 axis
    tile: tile 2
    flipud fliplr: flip 1
    ix_: crossedIndices 2
    outer: outer 2
    kron: kronecker 2
    cross: cross 2
    sum: total 1
    trace: trace 1
    shape: shape 1
    size: count 1
    fill_diagonal: fillDiagonal 2
    allclose isclose array_equal isnan isfinite isinf any all max min amax amin mean ndim isscalar count_nonzero set_printoptions: harmless 0-2 rtol atol axis precision suppress linewidth
  numpy.linalg. scipy.linalg.:
    inv: inverse 1
    solve: solve 2
    norm: norm 1
    block_diag: blockDiagonal 1-9
    det cond matrix_rank eig eigh eigvals eigvalsh: harmless 1
  numpy.polynomial.legendre.leggauss: gauss 1
  scipy.special.:
    roots_legendre p_roots: gauss 1
  sympy.:
    pi: pi
    E: euler
    sqrt exp log sin cos tan sinh cosh tanh Abs: complexElementary 1
    Rational: over 2
    Matrix: sympyMatrix 1
    zeros ones eye: sympyFilled 1-2
  itertools.:
    count: counter 0-1
    product: combinations 1-3 repeat
  copy.copy: shallowCopy 1
  copy.deepcopy: deepCopy 1
  collections.namedtuple: recordType 2
  sys.exit: stop 0-1
  warnings.warn: harmless 1-3 *
  logging.:
    debug info warning error: harmless 0-99 *
  array#:
    T: transpose
    shape: shape
    size: count
    dtype: entryType
    transpose: transpose 1
    copy: shallowCopy 1
    astype: array 2
    tolist: toList 1
    reshape: reshape 2-3 order
    ravel: ravel 1
    flatten: flatten 1
    dot: dot 2
    sum: total 1
    fill: fill 2
    max min any all mean: harmless 1
  sympy#:
    T: transposedCopy
    shape: shape
    transpose: transposedCopy 1
    copy: shallowCopy 1
    inv: inverse 1
  list#:
    append: append 2
    extend: extend 2
    copy: shallowCopy 1
  table#:
    get: lookUp 2-3
    items: pairs 1
  word#:
    lower upper: changeCase 1
    format join: harmless 1-99 *
