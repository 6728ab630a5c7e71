spelling:
  gap: '//[^\n]*+|/\*(?s:.*?)(\*/|\z)'
  nestedComment: []
  joiningBrackets: ''
  quoted: '(?s)(\$?@|@\$)"(?:""|[^"])*+"|\$?"(?:\\.|[^"\\\n])*+"|''(?:\\.|[^''\\\n]){1,6}+'''
  activeString: '(?s)^@?\$.*\{[^}]*([^=!<>]=[^=]|\+\+|--|\b(ref|out) )'
  number: '(\d|\.\d)([eE][+-]|\.\d|\w)*+'
  literals: {integer: '[\d_]{1,9}', long: '[\d_]+[lL]?', unsigned: '[\d_]+[uUlL]+', single: '[\d._]+([eE][+-]?\d+)?[fF]', real: '[\d._]+([eE][+-]?\d+)?[dDmM]?'}
  signs: '++ -- => ?? ?.'
  members: '.'
  reserved: as break case catch checked class continue default do else enum finally fixed for foreach goto if in is lock return struct switch throw try unchecked unsafe using while yield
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
    - prefix: {'-': minus, '+': plus, '!': not, '~': complement, ref: address, out: address}
  compound: '+ - * / % & | ^ <<'
  types: {int Int32: integer, long Int64: long, short sbyte: small, ushort byte char: byte, uint ulong: unsigned, bool: boolean, float Single: single, double Double decimal: real, void: any}
writing: {power: '', pi: Math.PI, prefix: 'Math.', capitals: true, realEnding: '.0'}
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
conventions: {'*': Math, System.Math: Math, System.Array: Array, System.Console: Console}
foreign: {Math.NET: 'MathNet'}
library:
  '':
    'true': truth
    'false': falsehood
    'null': nothing
    nameof: harmless 1
  Math. MathF.:
    PI: pi
    E: euler
    Sqrt Exp Log Log10 Sin Cos Tan Sinh Cosh Tanh Abs: elementary 1
    Atan Asin Acos: angle 1
    Atan2: angle 2
    Pow: realPower 2
    Floor Ceiling: roundedReal 1
    Min Max: extreme 2
  Console. Debug.:
    Write WriteLine: harmless 0-99
  Debug.Assert: assertion 1-2
  Environment.Exit: stop 1
  Array.Clear: clearRange 1-3
  DenseMatrix DenseMatrix.OfArray Matrix.Build.Dense Matrix.Build.DenseOfArray: libraryMatrix 1-2
  array# list#:
    Length: count
    GetLength: sideLength 2
    Clone: shallowCopy 1
  matrix# Math.NET#:
    RowCount: length
    ColumnCount: columnCount
    Multiply: matrixTimes 2
    Add: plus 2
    Subtract: minus 2
    Transpose: transposedCopy 1
    Inverse: inverse 1
    Clone Copy: shallowCopy 1
    Clear: reset 1
