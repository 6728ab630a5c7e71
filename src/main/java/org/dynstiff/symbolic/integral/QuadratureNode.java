package org.dynstiff.symbolic.integral;

import org.dynstiff.formula.Expr;
import org.dynstiff.formula.ball.ComplexBall;

/** A place in the interval from 0 to 1, and its weight. */
record QuadratureNode(Expr place, ComplexBall weight) {}
