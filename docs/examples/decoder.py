"""A decoder for `myosyn serve --publish emg,cues --lsl-decoder LDA`. It learns from exercises and labelled recordings."""

import json

import numpy as np
from pylsl import StreamInfo, StreamInlet, StreamOutlet, resolve_byprop
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis

COMMANDS = {0: [0.0, 0.0], 3: [0.8, 0.0], 4: [0.9, 0.9], 5: [0.0, 0.6]}  # Rest, point, grasp, pinch

emg, cues = (StreamInlet(resolve_byprop("name", name)[0]) for name in ("Myosyn-emg", "Myosyn-cues"))
cues.open_stream()
outlet = StreamOutlet(StreamInfo("LDA", "Control", 3, source_id="lda"))
window, length = np.empty((0, emg.channel_count)), round(0.25 * emg.info().nominal_srate())
examples: list[object] = []
labels: list[int] = []
model, motion, cued_s = None, None, 0.0

while True:
    samples, stamps_s = emg.pull_chunk(timeout=0.005)
    for (text,), stamp_s in zip(*cues.pull_chunk(), strict=True):
        cue, cued_s = json.loads(text), stamp_s
        motion = cue["motion"] if cue["activity"] in ("exercise", "recording") else None
        if cue["activity"] is None and set(labels) == set(COMMANDS):
            model = LinearDiscriminantAnalysis().fit(examples, labels)
    if samples:
        window = np.vstack([window, samples])[-length:]
        features = np.log(np.abs(np.diff(window, axis=0)).mean(axis=0) + 1e-9)
        if motion in COMMANDS and stamps_s[-1] > cued_s + 0.5:  # Time to react in
            examples.append(features)
            labels.append(motion)
        if model is not None:
            label = model.predict([features])[0]
            outlet.push_sample([*COMMANDS[label], label], stamps_s[-1])
