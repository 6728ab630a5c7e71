spelling:
  gap: '//(?:\\\n|[^\n])*+|/\*(?s:.*?)(\*/|\z)|\\\n'
  nestedComment: []
  joiningBrackets: ''
  quoted: '(?s)(u8|[LuU])?+(R"(?<mark>\w{0,16})\(.*?\)\k<mark>"|"(?:\\.|[^"\\\n])*+"|''(?:\\.|[^''\\\n]){1,8}+'')'
  activeString: '(?!)'
  number: '(\d|\.\d)([eEpP][+-]|''\w|[\w.])*+'
  literals: {integer: '0|[1-9]\d{0,8}', long: '(0|[1-9][\d'']*)[lL]{0,2}', unsigned: '(0|[1-9]\d*)[uUlL]+', single: '(?=.*[.eE])[\d.]+([eE][+-]?\d+)?[fF]', real: '(?=.*[.eE])[\d.]+([eE][+-]?\d+)?[lL]?', complex: '[\d.]+i'}
  signs: '++ -- ...'
  members: '. -> ::'
  reserved: break case catch class continue default delete do else enum for goto if namespace operator return struct switch template throw try typedef union using while
  operators:
    - {'||': or}
    - {'&&': and}
    - {'|': bitOr}
    - {'^': bitXor}
    - {'&': bitAnd}
    - {'==': equal, '!=': unequal}
    - {'<': less, '<=': atMost, '>': greater, '>=': atLeast}
    - {'<<': shift}
    - {'+': plus, '-': minus}
    - {'*': matrixTimes, '/': over, '%': remainder}
    - prefix: {'-': minus, '+': plus, '!': not, '~': complement, '&': address, '*': content}
  compound: '+ - * / % & | ^ <<'
  types: {int int32_t int32_T: integer, long int64_t ptrdiff_t ssize_t: long, short int8_t int16_t: small, signed: integer, char uint8_t uint16_t: byte, unsigned uint size_t uint32_t uint64_t: unsigned, bool _Bool: boolean, float: single, double real Real: real, complex _Complex: complex, void: any, Index: long, Double: real}
writing: {power: '', pi: M_PI, prefix: '', capitals: false, realEnding: '.0'}
rules:
  ignoresCase: false
  linesEndStatements: false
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
  countsFromOne: false
  roundIndices: true
  wholeIndices: false
  numpyIndices: false
  slicesCopy: false
  allMatrices: false
  neutralVectors: false
  broadcasts: false
  scalarsSpread: false
  listArithmetic: false
  rowsAreArrays: false
  pointers: true
  lazyMatrices: true
  assignmentCopies: true
  compoundInPlace: true
  declaresVariables: true
  assignsOutward: true
  fileVariables: true
  loopOvershoots: false
  loopsHaveScope: false
  passesCopies: false
  passesReferences: false
  mayTakeReferences: true
  returnsLastValue: false
  filesAreRoutines: false
  defaultsLast: false
  iteratorsEmpty: false
conventions: {'*': std}
# For a matrix whose class is not in sight. A library whose mark is in the file is tried first.
foreign: {OpenSees: 'opserr|OPS_', OOFEM: 'oofem|FloatMatrix', Eigen: 'Eigen', Armadillo: 'arma|\.at\(\s*0'}
library:
  "'' std.":
    M_PI: pi
    M_E: euler
    'true': truth
    'false': falsehood
    'NULL': nothing
    sqrt exp expm1 log log10 log1p sin cos tan sinh cosh tanh atanh sqrtf expf logf sinf cosf tanf sinhf coshf tanhf sqrtl: elementary 1
    fabs fabsf fabsl: realModulus 1
    atan asin acos: angle 1
    atan2: angle 2
    pow powf powl: realPower 2
    hypot: hypotenuse 2
    floor ceil round trunc: roundedReal 1
    fmin fmax: realExtreme 2
    fmod: realRemainder 2
    sizeof: bytes 1
    malloc: memory 1
    calloc: memory 2
    memset: setBytes 3
    memcpy memmove: copyBytes 3
    assert: assertion 1
    printf fprintf puts fputs fflush isnan isfinite isinf free: harmless 0-99
    exit abort: stop 0-1
    longjmp setjmp: runsText 1-2
    nullptr: nothing
  abs: overloadedModulus 1
  std.:
    abs: elementary 1
    min max: extreme 2
    swap: swap 2
    numbers.pi: pi
  container#:
    size: length 1
    at: entry 2
    fill: fill 2
  Eigen#:
    rows: length 1
    cols: columnCount 1
    size: count 1
    transpose adjoint: transpose 1
    eval: shallowCopy 1
    noalias: sameArray 1
    array matrix: eigenView 1
    coeff coeffRef: entry 2-3
    row col: line 2
    block: block 5
    topLeftCorner topRightCorner bottomLeftCorner bottomRightCorner: corner 3
    head tail: segment 2
    segment: segment 3
    diagonal: diagonalOf 1
    cwiseProduct: times 2
    inverse: inverse 1
    dot: inner 2
    cross: cross 2
    norm: norm 1
    sum: total 1
    trace: trace 1
    determinant isApprox allFinite maxCoeff minCoeff: harmless 1-3
    setZero setOnes setIdentity: reset 1-3
    fill setConstant: fill 2
    resize: resize 2-3
  OpenSees#:
    Zero: reset 1
    noRows: length 1
    noCols: columnCount 1
    addMatrix: addMatrix 4
    addMatrixTripleProduct: addTripleProduct 5
    resize: resize 2-3
  OOFEM#:
    at: entryFromOne 2-3
    zero: reset 1
    resize: resizeToZeros 2-3
    times: scale 2
    symmetrized: mirrorUpper 1
    giveNumberOfRows: length 1
    giveNumberOfColumns: columnCount 1
  Armadillo#:
    at: entry 2-3
    zeros: reset 1-3
    t: transpose 1
