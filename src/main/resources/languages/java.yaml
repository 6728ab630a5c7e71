spelling:
  # An escape such as \u000a is read before anything else, and can end a comment.
  gap: '//(?:(?!\\u+000[aAdD])[^\n])*+|/\*(?s:.*?)(\*/|(?=\\u+002[aAfF])|\z)'
  nestedComment: []
  joiningBrackets: ''
  quoted: '(?s)"""(?:\\.|"(?!"")|[^"\\])*+"""|"(?:\\.|[^"\\\n])*+"|''(?:\\.|[^''\\\n]){1,6}+'''
  activeString: '\\u+0022'
  number: '(\d|\.\d)([eEpP][+-]|[\w.])*+'
  literals: {integer: '0|[1-9][\d_]*', long: '(0|[1-9][\d_]*)[lL]', single: '[\d._]+([eE][+-]?\d+)?[fF]', real: '(?=.*[.eEdD])[\d._]+([eE][+-]?\d+)?[dD]?'}
  signs: '++ -- -> :: ...'
  members: '.'
  reserved: assert break case catch class continue default do else enum finally for if instanceof return switch synchronized throw try while yield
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
    - prefix: {'-': minus, '+': plus, '!': not, '~': complement}
  compound: '+ - * / % & | ^ <<'
  types: {int Integer: integer, long Long: long, short byte: small, char: byte, boolean Boolean: boolean, float Float: single, double Double: real, void: any}
writing: {power: '', pi: Math.PI, prefix: 'Math.', capitals: false, realEnding: '.0'}
rules:
  ignoresCase: false
  linesEndStatements: false
  preprocessed: false
  blanksPartEntries: false
  bareTuples: false
  comparisonsChain: false
  powersFromLeft: false
  divisionCuts: true
  remainderFloors: false
  storeCuts: true
  complexRoots: false
  logicGivesOperand: false
  orderUnspecified: false
  targetFirst: true
  countsFromOne: false
  roundIndices: false
  wholeIndices: false
  numpyIndices: false
  slicesCopy: false
  allMatrices: false
  neutralVectors: false
  broadcasts: false
  scalarsSpread: false
  listArithmetic: false
  rowsAreArrays: true
  pointers: false
  lazyMatrices: false
  assignmentCopies: false
  compoundInPlace: false
  declaresVariables: true
  assignsOutward: true
  fileVariables: true
  loopOvershoots: false
  loopsHaveScope: false
  passesCopies: false
  passesReferences: false
  mayTakeReferences: false
  returnsLastValue: false
  filesAreRoutines: false
  defaultsLast: false
  iteratorsEmpty: false
conventions: {'*': Math, java.util.Arrays: Arrays, java.lang.Math: Math}
foreign: {CommonsMath: 'RealMatrix', EJML: 'ejml|SimpleMatrix|DMatrix', Jama: 'Jama'}
library:
  '':
    'true': truth
    'false': falsehood
    'null': nothing
  Math. StrictMath. FastMath.:
    PI: pi
    E: euler
    sqrt exp expm1 log log10 log1p sin cos tan sinh cosh tanh abs: elementary 1
    atan asin acos: angle 1
    atan2: angle 2
    toRadians: radians 1
    pow: realPower 2
    hypot: hypotenuse 2
    floor ceil: roundedReal 1
    floorMod: modulo 2
    min max: extreme 2
  System.:
    out.print out.println out.printf err.println: harmless 0-99
    exit: stop 1
    arraycopy: copyRange 5
  Arrays.:
    fill: fill 2
    toString deepToString: harmless 1
  Double.:
    isNaN isFinite: harmless 1
  String.format: harmless 1-99
  Array2DRowRealMatrix MatrixUtils.createRealMatrix SimpleMatrix: libraryMatrix 1-2
  array# list#:
    length: length
    clone: shallowCopy 1
  matrix# CommonsMath#:
    getEntry: entry 3
    setEntry: setEntry 4
    getRowDimension: length 1
    getColumnDimension: columnCount 1
    scalarMultiply multiply: matrixTimes 2
    add: plus 2
    subtract: minus 2
    transpose: transposedCopy 1
    copy: shallowCopy 1
  matrix# EJML#:
    get: entry 3
    set: setEntry 4
    mult scale: matrixTimes 2
    plus: plus 2
    minus: minus 2
  Jama#:
    times: matrixTimes 2
