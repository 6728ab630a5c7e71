spelling:
  gap: '[%#][^\n]*+|\.\.\.[^\n]*+\n?'
  nestedComment: ['(?m)(?<=^[ \t]{0,200})[%#]\{[ \t]*+$', '(?m)(?<=^[ \t]{0,200})[%#]\}[ \t]*+$']
  joiningBrackets: ''
  quoted: '"(?:""|[^"\\\n]|\\[^"\n])*+"|''(?:''''|[^''\n])*+'''
  activeString: '(?!)'
  number: '0[xXbB]\w++|(\d++(\.(?![*/^''\\]|\.\.)\d*+)?+|\.\d++)([eEdD][+-]?\d++)?+([ijIJ](?!\w))?+'
  literals: {complex: '[\d.].*(?<![xXbB].{0,40})[ijIJ]', real: '[\d.]+([eEdD].*)?'}
  signs: '.'' ++ --'
  members: '.'
  reserved: break case catch classdef continue do else elseif end_try_catch endfor endfunction endif endswitch endwhile for function global if otherwise parfor persistent return spmd switch try until unwind_protect while
  operators:
    - {'||': or}
    - {'&&': and}
    - {'|': eitherOf}
    - {'&': bothOf}
    - {'==': equal, '~=': unequal, '!=': unequal, '<': less, '<=': atMost, '>': greater, '>=': atLeast}
    - {':': range}
    - {'+': plus, '-': minus}
    - {'*': matrixTimes, '/': matrixOver, '.*': times, './': over, '\': solve}
    - prefix: {'-': minus, '+': plus, '~': not, '!': not}
    - {'^': matrixPower, '.^': power}
  compound: '+ - * / ^'
  types: {}
writing: {power: '^', pi: pi, prefix: '', capitals: false, realEnding: '.0'}
rules:
  ignoresCase: false
  linesEndStatements: true
  preprocessed: false
  blanksPartEntries: true
  bareTuples: false
  comparisonsChain: false
  powersFromLeft: true
  divisionCuts: false
  remainderFloors: false
  storeCuts: true
  complexRoots: true
  logicGivesOperand: false
  orderUnspecified: false
  targetFirst: false
  countsFromOne: true
  roundIndices: true
  wholeIndices: false
  numpyIndices: false
  slicesCopy: true
  allMatrices: true
  neutralVectors: false
  broadcasts: true
  scalarsSpread: true
  listArithmetic: false
  rowsAreArrays: false
  pointers: false
  lazyMatrices: false
  assignmentCopies: true
  compoundInPlace: false
  declaresVariables: false
  assignsOutward: true
  fileVariables: false
  loopOvershoots: false
  loopsHaveScope: false
  passesCopies: true
  passesReferences: false
  mayTakeReferences: false
  returnsLastValue: false
  filesAreRoutines: true
  defaultsLast: false
  iteratorsEmpty: false
conventions: {}
foreign: {}
library:
  '':
    'true': truth
    'false': falsehood
    pi: pi
    sqrt exp expm1 log log10 log1p sin cos tan cot sinh cosh tanh coth atanh abs: elementary 1 arrays
    atan asin acos: angle 1
    atan2: angle 2
    deg2rad: radians 1
    double full: real 1 arrays
    complex: complex 2
    hypot: hypotenuse 2
    power: power 2
    plus: plus 2
    minus: minus 2
    times: times 2
    mtimes: matrixTimes 2
    rem: remainder 2
    mod: modulo 2
    floor ceil fix round: rounded 1
    min max: extreme 2
    zeros ones: filled 1-2
    sparse: sparse 1-2
    eye speye: identity 1-2
    linspace: evenSteps 3
    length: longestSide 1
    numel: count 1
    size: size 1-2
    isempty: isEmpty 1
    strcmp: sameWord 2
    transpose: transposedCopy 1
    reshape: reshape 2-3
    triu tril: triangle 1-2
    diag: diagonal 1
    blkdiag: blockDiagonal 1-9
    horzcat vertcat: stack 1-99
    repmat: tile 2-3
    flipud fliplr: flip 1
    kron: kronecker 2
    cross: cross 2
    dot: inner 2
    norm: norm 1
    inv: inverse 1
    sum: columnSums 1
    trace: trace 1
    struct: structure 0-99
    deal: deal 1-99
    assert: assertion 1-99
    disp display fprintf sprintf printf warning tic toc clc narginchk figure isequal issymmetric: harmless 0-99
    error exit quit: stop 0-99
    eval evalc evalin assignin load run source clear clearvars input keyboard: runsText 0-99
