# The speech models that the program knows. A download counts only when it has this size and this checksum.
# Files are asked for at `revision`, which no later edit can change, and then at main.
format: 1
models:
  whisper-base:
    kind: recogniser
    default: true
    about: {en: for most computers, de: für die meisten Computer}
    licence: Apache-2.0
    source: https://huggingface.co/openai/whisper-base/resolve/{revision}
    revision: e37978b90ca9030d5170a5c07aadb050351a65bb
    files:
      config.json: {bytes: 1983, sha256: a153c53883a6799b6f056b4a8d1a515c9926d03994682ba88a7616618d7da0c1}
      generation_config.json: {bytes: 3807, sha256: 444b3f636d2fff89dd9ecf549e2a085b61f7ff0fa0246d4628bac6a3b8cc9ba4}
      vocab.json: {bytes: 835550, sha256: 8f680bba319e01a653d2e8a5dbc17a9157179e0576e6ce74ce0c06356c6e24f9}
      model.safetensors: {bytes: 290403936, sha256: 07cadb9f25677c8d50df603e66a98fbd842cce45047139baeb16e6219a1e807b}
  whisper-small:
    kind: recogniser
    about: {en: hears best; needs a fast computer, de: hört am besten; braucht einen schnellen Computer}
    licence: Apache-2.0
    source: https://huggingface.co/openai/whisper-small/resolve/{revision}
    revision: 973afd24965f72e36ca33b3055d56a652f456b4d
    files:
      config.json: {bytes: 1967, sha256: e6a2b489da1b5aed65a8eb8d1e7466fa867ad5643a8bc138ba708bd56b2875c4}
      generation_config.json: {bytes: 3868, sha256: 71565b8ef50d0bf7a1193ed4bbed195b94e70c18894d81bba2f1233dcec3ab53}
      vocab.json: {bytes: 835550, sha256: 8f680bba319e01a653d2e8a5dbc17a9157179e0576e6ce74ce0c06356c6e24f9}
      model.safetensors: {bytes: 966995080, sha256: 1d7734884874f1a1513ed9aa760a4f8e97aaa02fd6d93a3a85d27b2ae9ca596b}
  whisper-tiny:
    kind: recogniser
    about: {en: for slow computers; hears least well, de: für langsame Computer; hört am schlechtesten}
    licence: Apache-2.0
    source: https://huggingface.co/openai/whisper-tiny/resolve/{revision}
    revision: 169d4a4341b33bc18d8881c4b69c2e104e1cc0af
    files:
      config.json: {bytes: 1983, sha256: ffdccec4f3211f4c63310f2b7098f309fe70f3952cedc5e4d11e43f5b2379b98}
      generation_config.json: {bytes: 3747, sha256: a5d5325911f16e74001a72fa13d6e208eee51548f994646de1f4b4cc8b35b512}
      vocab.json: {bytes: 835550, sha256: 8f680bba319e01a653d2e8a5dbc17a9157179e0576e6ce74ce0c06356c6e24f9}
      model.safetensors: {bytes: 151061672, sha256: 7ebd0e69e78190ffe1438491fa05cc1f5c1aa3a4c4db3bc1723adbb551ea2395}
  en_US-john-medium:
    kind: voice
    default: true
    language: en
    about: {en: an American man, de: ein Amerikaner}
    licence: MIT
    source: https://huggingface.co/rhasspy/piper-voices/resolve/{revision}/en/en_US/john/medium
    revision: 787e2bde51f316fdd6727dbe37b765f37c766413
    files:
      en_US-john-medium.onnx.json: {bytes: 4965, sha256: af60f177b6b550f3d7a302720c0fb89e7f94a82b5dca464775ef63b1c69ba09a}
      en_US-john-medium.onnx: {bytes: 63531379, sha256: 789c6c875726e627ddee93d51d8727859abe9c091c3d141591f4b83c2072e988}
  en_US-ljspeech-medium:
    kind: voice
    default: true
    language: en
    about: {en: an American woman, de: eine Amerikanerin}
    licence: MIT
    source: https://huggingface.co/rhasspy/piper-voices/resolve/{revision}/en/en_US/ljspeech/medium
    revision: 787e2bde51f316fdd6727dbe37b765f37c766413
    files:
      en_US-ljspeech-medium.onnx.json: {bytes: 4972, sha256: 141d612cc0a95ed7efc1ca936b845c2364967f2e9217c5dbfcf69fc4d6c65860}
      en_US-ljspeech-medium.onnx: {bytes: 63531379, sha256: 6f52a751e2349abe7a76735eb09dc1875298c77ea2342ffd2fef79ff81b87f22}
  en_GB-cori-high:
    kind: voice
    language: en
    slow: true
    about: {en: a British woman; slow to compute, de: eine Britin; rechnet langsam}
    licence: MIT
    source: https://huggingface.co/rhasspy/piper-voices/resolve/{revision}/en/en_GB/cori/high
    revision: 787e2bde51f316fdd6727dbe37b765f37c766413
    files:
      en_GB-cori-high.onnx.json: {bytes: 4963, sha256: 9e7fb5b5671612c22f3c81cbe46c1ae87b031a4632bcb509e499dad6f1e2adec}
      en_GB-cori-high.onnx: {bytes: 114219352, sha256: 470b4dd634c98f8a4850d7626ffc3dfc90774628eeef6605a6dd8f88f30a5903}
  # Untested, so it has no source and no checksum. It is used when someone has put its files into the models folder.
  de_DE-thorsten-medium:
    kind: voice
    language: de
    about: {en: a German man; untested, de: ein Deutscher; nicht getestet}
    licence: MIT
    files:
      de_DE-thorsten-medium.onnx.json: {}
      de_DE-thorsten-medium.onnx: {}
