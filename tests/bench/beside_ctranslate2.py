"""Times one recording in Kanal16 and in CTranslate2, with whisper-base and the same threads.

Usage: beside_ctranslate2.py PROGRAM CALL.wav FACTS.json [THREADS]
The facts give Kanal16 the names of the task, as it has them on the radio.
It needs the packages ctranslate2, transformers, torch and soundfile, and a mono recording at 16 kHz.
"""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable

import ctranslate2
import soundfile
from transformers import WhisperFeatureExtractor

OPENING = ["<|startoftranscript|>", "<|en|>", "<|transcribe|>", "<|notimestamps|>"]
WINDOW = 30 * 16_000
RUNS = 4


def seconds_for(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def kanal16(program: str, wav: str, facts: str, threads: int) -> float:
    def hear(times: int) -> float:
        command = [program, "hear", "--model", "whisper-base", "--facts", facts, "--threads", str(threads), *[wav] * times]
        return seconds_for(lambda: subprocess.run(command, check=True, capture_output=True))

    # The difference leaves out the loading.
    return (hear(1 + RUNS) - hear(1)) / RUNS


def theirs(folder: str, wav: str, threads: int, beam: int) -> float:
    model = ctranslate2.models.Whisper(folder, compute_type="int8", intra_threads=threads)
    samples, _ = soundfile.read(wav, dtype="float32")
    mel_of = WhisperFeatureExtractor()

    def hear() -> None:
        for first in range(0, len(samples), WINDOW):
            mel = mel_of(samples[first : first + WINDOW], sampling_rate=16_000, return_tensors="np").input_features
            model.generate(ctranslate2.StorageView.from_array(mel), [OPENING], beam_size=beam)

    hear()
    return sum(seconds_for(hear) for _ in range(RUNS)) / RUNS


def main() -> None:
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    program, wav, facts = sys.argv[1:4]
    threads = int(sys.argv[4]) if len(sys.argv) > 4 else 2
    with tempfile.TemporaryDirectory() as folder:
        converter = ctranslate2.converters.TransformersConverter("openai/whisper-base")
        converter.convert(folder, quantization="int8", force=True)
        ours = kanal16(program, wav, facts, threads)
        print(f"Kanal16, the whole recording: {ours:.2f} s")
        for beam in (1, 4):
            other = theirs(folder, wav, threads, beam)
            print(f"CTranslate2, beam of {beam}: {other:.2f} s; Kanal16 takes {ours / other:.2f} of that")


if __name__ == "__main__":
    main()
