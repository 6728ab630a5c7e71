spelling:
  gap: '//(?:\\\n|[^\n])*+|/\*(?s:.*?)(\*/|\z)|\\\n'
  nestedComment: []
  joiningBrackets: ''
  quoted: '(?s)(u8|[LuU])?+("(?:\\.|[^"\\\n])*+"|''(?:\\.|[^''\\\n]){1,8}+'')'
  activeString: '(?!)'
  number: '(\d|\.\d)([eEpP][+-]|[\w.])*+'
  literals: {integer: '0|[1-9]\d{0,8}', long: '(0|[1-9]\d*)[lL]{0,2}', unsigned: '(0|[1-9]\d*)[uUlL]+', single: '(?=.*[.eE])[\d.]+([eE][+-]?\d+)?[fF]', real: '(?=.*[.eE])[\d.]+([eE][+-]?\d+)?[lL]?'}
  signs: '++ -- ...'
  members: '. ->'
  reserved: break case continue default do else enum for goto if return struct switch typedef union while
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
  types: {int int32_t int32_T: integer, long int64_t ptrdiff_t ssize_t: long, short int8_t int16_t: small, signed: integer, char uint8_t uint16_t: byte, unsigned uint size_t uint32_t uint64_t: unsigned, bool _Bool: boolean, float: single, double real Real: real, complex _Complex: complex, void: any}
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
  roundIndices: false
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
  lazyMatrices: false
  assignmentCopies: true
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
conventions: {}
foreign: {}
library:
  '':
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
    abs labs: wholeModulus 1
    csqrt cexp csin ccos csinh ccosh ctan ctanh: complexElementary 1
