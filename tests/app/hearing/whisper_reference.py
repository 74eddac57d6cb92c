"""Prints the expected values of network_test.cpp, from the publisher's model in Hugging Face Transformers."""

import numpy as np
import torch
from transformers import WhisperFeatureExtractor, WhisperForConditionalGeneration

MODEL = "openai/whisper-tiny"
# The opening for English, and " Mayday, this".
TOKENS = [50258, 50259, 50359, 50363, 1891, 810, 11, 341]

time = np.arange(3 * 16_000) / 16_000
phase = 2 * np.pi * (110 * time + 20 * time**2)
hum = sum(np.sin(harmonic * phase) / harmonic for harmonic in range(1, 21)) * 0.1 * np.sin(2 * np.pi * time) ** 2

mel = WhisperFeatureExtractor()(hum, sampling_rate=16_000, return_tensors="pt").input_features
for band, frame in [(2, 25), (20, 75), (45, 220), (79, 2999)]:
    print("mel", band, frame, f"{mel[0, band, frame]:.4f}")
with torch.no_grad():
    network = WhisperForConditionalGeneration.from_pretrained(MODEL)
    chances = network(mel, decoder_input_ids=torch.tensor([TOKENS])).logits[0].log_softmax(-1)
for step in (3, 7):
    for chance, token in zip(*chances[step].topk(3), strict=True):
        print("after step", step, "token", int(token), f"{chance:.3f}")
