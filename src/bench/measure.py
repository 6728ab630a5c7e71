"""Timing of whole processes and of JMH kernels."""
import functools
import json
import os
import pathlib
import re
import subprocess
import sys
import time
import typing

BENCH = pathlib.Path(__file__).resolve().parent
ROOT = BENCH.parents[1]
WORK = ROOT / "target/bench"
DYNSTIFF = ROOT / "dynstiff"
LIBRARIES = ROOT / "target/launcher/dynstiff/dynstiff/lib/*"


class Run(typing.NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float
    output: str


def process(*command, repeat=5, statuses=(0,), java_options=""):
    """The quickest of several runs, with its peak resident memory."""
    runs = []
    for _ in range(repeat):
        with open(WORK / "out.txt", "w+", encoding="utf-8") as out, open(WORK / "err.txt", "w+", encoding="utf-8") as err:
            start = time.perf_counter()
            with subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL, stdout=out, stderr=err,
                                  cwd=ROOT, env={**os.environ, "JAVA_OPTS": java_options}) as child:
                _, status, usage = os.wait4(child.pid, 0)
            seconds = time.perf_counter() - start
            out.seek(0)
            err.seek(0)
            if os.waitstatus_to_exitcode(status) not in statuses:
                sys.exit(f"{' '.join(map(str, command))} failed:\n{err.read()}{out.read()}")
            runs.append(Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, out.read()))
    return min(runs)


def peer(script, *arguments, repeat=1):
    path = BENCH / "peers" / script
    return process("sh" if path.suffix == ".sh" else sys.executable, path, *arguments, repeat=repeat)


def first_number(run):
    return float(re.match(r"[\d.]+", run.output)[0])


@functools.cache
def class_path():
    """Compiles the benchmarks against the launcher's build."""
    listing, classes = WORK / "class-path.txt", WORK / "classes"
    process("mvn", "-B", "-q", "-Pbench", "dependency:build-classpath", f"-Dmdep.outputFile={listing}",
            "-DincludeGroupIds=org.openjdk.jmh,net.sf.jopt-simple", repeat=1)
    path = os.pathsep.join([str(classes), str(LIBRARIES), listing.read_text(encoding="utf-8")])
    process("javac", "-cp", path, "-processor", "org.openjdk.jmh.generators.BenchmarkProcessor", "-d", classes,
            *BENCH.glob("java/**/*.java"), repeat=1)
    return path


def kernel(name, *options):
    """The mean time of one call, in the benchmark's own unit."""
    result = WORK / "jmh.json"
    process("java", "-cp", class_path(), "org.openjdk.jmh.Main", name, "-foe", "true", "-f", 1, "-wi", 4, "-w", 1, "-i", 4,
            "-r", 1, "-rf", "json", "-rff", result, *options, repeat=1)
    return json.loads(result.read_text(encoding="utf-8"))[0]["primaryMetric"]["score"]
