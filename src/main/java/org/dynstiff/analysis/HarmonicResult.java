package org.dynstiff.analysis;

import java.util.List;
import java.util.Map;
import org.dynstiff.numeric.Complex;

/**
 * The steady response to loads that vary as exp(i omega t), so a lag is a negative phase.
 *
 * @param outputs for each output, its complex amplitude at each frequency
 */
public record HarmonicResult(
    List<Double> hertz, Map<String, List<Complex>> outputs, List<String> warnings) {}
