spelling:
  gap: '#[^\n]*+'
  nestedComment: ['#=', '=#']
  joiningBrackets: '('
  quoted: '(?s)"""(?:\\.|"(?!"")|[^"\\])*+"""|"(?:\\.|[^"\\])*+"|''(?:\\[^''\n]++|[^''\\\n])'''
  activeString: '(?s)\$\([^"]*([^=!<>]=[^=]|!\()'
  number: '0[xob]\w++|(\d[\d_]*+(\.(?![*/^.''])\d*+)?+|\.\d++)([eEf][+-]?\d++)?+'
  literals: {long: '[\d_]+', single: '[\d.]+f.*', real: '[\d._]+([eE].*)?'}
  signs: '-> => <: :: ... .='
  members: '.'
  reserved: baremodule break catch const continue do else elseif export finally for function global if import let local macro module quote return struct try using while
  operators:
    - {'||': or}
    - {'&&': and}
    - {'==': equal, '!=': unequal, '≠': unequal, '<': less, '<=': atMost, '≤': atMost, '>': greater, '>=': atLeast, '≥': atLeast, '===': same, '!==': notSame, in: among, '∈': among}
    - {':': range}
    - {'+': plus, '-': minus, '.+': eachPlus, '.-': eachMinus, '|': bitOr}
    - {'*': matrixTimes, '/': matrixOver, '.*': times, './': over, '\': solve, '÷': wholeOver, '%': remainder, '&': bitAnd}
    - {'//': over}
    - {'<<': shift, '>>': shiftRight}
    - prefix: {'-': minus, '+': plus, '!': not, '~': complement}
    - {'^': matrixPower, '.^': power}
  compound: '+ - * / ^ ÷ % // .+ .- .* ./ .^'
  types: {}
writing: {power: '^', pi: pi, prefix: '', capitals: false, realEnding: '.0'}
rules:
  ignoresCase: false
  linesEndStatements: true
  preprocessed: false
  blanksPartEntries: true
  bareTuples: true
  comparisonsChain: true
  powersFromLeft: false
  divisionCuts: false
  remainderFloors: false
  storeCuts: false
  complexRoots: false
  logicGivesOperand: true
  orderUnspecified: false
  targetFirst: false
  countsFromOne: true
  roundIndices: false
  wholeIndices: true
  numpyIndices: false
  slicesCopy: true
  allMatrices: false
  neutralVectors: false
  broadcasts: false
  scalarsSpread: false
  listArithmetic: false
  rowsAreArrays: false
  pointers: false
  lazyMatrices: false
  assignmentCopies: false
  compoundInPlace: false
  declaresVariables: false
  assignsOutward: true
  fileVariables: true
  loopOvershoots: false
  loopsHaveScope: true
  passesCopies: false
  passesReferences: false
  mayTakeReferences: false
  returnsLastValue: true
  filesAreRoutines: false
  defaultsLast: false
  iteratorsEmpty: false
conventions: {}
foreign: {}
library:
  "'' Base. LinearAlgebra.":
    'true': truth
    'false': falsehood
    nothing: nothing
    pi π: pi
    ℯ: euler
    im: imaginaryUnit
    sqrt exp expm1 log log10 log1p sin cos tan cot sinh cosh tanh coth atanh abs: elementary 1
    atan: angle 1-2
    asin acos: angle 1
    deg2rad: radians 1
    float Float64 Float32: real 1
    complex: complex 2
    hypot: hypotenuse 2-3
    div: wholeOver 2
    rem: remainder 2
    mod: modulo 2
    min max: extreme 2-9
    iseven isodd: parity 1
    isnothing: isNothing 1
    zeros ones spzeros Matrix Vector Array: filled 1-3 dtype
    fill: juliaFill 2-3
    zero: filledLike 1
    similar: filledLike 1
    SMatrix MMatrix SVector MVector: staticArray 1-144 dtype
    copy collect sparse: shallowCopy 1
    deepcopy: deepCopy 1
    length: count 1
    size: size 1-2
    axes: axis 2
    eachindex: axis 1
    enumerate: enumerate 1
    zip: zip 1-9
    transpose: transpose 1
    permutedims: transposedCopy 1
    reshape: reshape 2-3
    vec: ravel 1
    view: view 2-3
    triu tril: triangle 1-2
    Symmetric: symmetricView 1-2
    diag diagm: diagonal 1
    Diagonal: diagonalView 1
    blockdiag: blockDiagonal 1-9
    hcat vcat: stack 1-99
    repeat: tile 3
    kron: kronecker 2
    cross: cross 2
    dot: inner 2
    norm: norm 1
    inv: inverse 1
    sum: total 1
    tr: trace 1
    typeof eltype: entryType 1
    fill!: fill 2
    copyto! copy!: copyInto 2
    push!: append 2
    gausslegendre: gauss 1
    print println display show string isa isapprox issymmetric isnan isfinite any all maximum minimum det eigvals isposdef: harmless 0-99 *
    error throw exit: stop 0-99
    eval include: runsText 0-9
