"""Sends its input as the LSL stream "Arm": outlet.py CHANNELS RATE_HZ. Each line has samples, as in 1,2;3,4."""

import sys

import pylsl

info = pylsl.StreamInfo("Arm", "EMG", int(sys.argv[1]), float(sys.argv[2]), "float32", "Arm-1")
info.set_channel_units("microvolts")
outlet = pylsl.StreamOutlet(info)
for line in sys.stdin:
    outlet.push_chunk([[float(value) for value in sample.split(",")] for sample in line.split(";")])
