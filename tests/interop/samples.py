"""Recordings as other programs write them, each with the EMG that it should give.

Run with a folder to write the small ones that crates/formats damages in its tests.
"""

import io
import struct
import sys
import tarfile
from pathlib import Path

import hdf5storage
import numpy as np
import scipy.io


def noise(*shape, seed=0):
    return np.random.default_rng(seed).integers(-2000, 2000, shape).astype(np.int16)


def save_mat(path, variables, version):
    if version == "7.3":
        options = hdf5storage.Options(store_python_metadata=False, compress_size_threshold=256)
        hdf5storage.writes(variables, filename=str(path), options=options)
    else:
        scipy.io.savemat(path, variables, format="4" if version == "4" else "5", do_compression=version == "7")


def rec_session(path, version, rate_hz=100):
    """Three movements, each twice 0.3 s of contraction and 0.2 s of rest."""
    tdata = noise(rate_hz, 4, 3).astype(float)
    movements = np.array([["Open Hand"], ["Close Hand"], ["Flex Hand"]], dtype=object)
    session = {"sF": float(rate_hz), "cT": 0.3, "rT": 0.2, "nM": 3.0, "nR": 2.0, "nCh": 4.0}
    save_mat(path, {"recSession": {**session, "mov": movements, "tdata": tdata, "dev": "DAQ"}}, version)
    return np.concatenate([tdata[:, :, movement] for movement in range(3)])


def save_tar(path, members):
    with tarfile.open(path, "w", format=tarfile.USTAR_FORMAT) as archive:
        for name, content in members.items():
            info = tarfile.TarInfo(name)
            info.size = len(content)
            archive.addfile(info, io.BytesIO(content))


def otb_plus(path, count=20):
    """A Quattrocento with a grid on a splitter, a force input and a ramp. Gives EMG and force in mV."""
    counts = noise(count, 66)
    counts[:, 65] = np.arange(count)

    def adapter(kind, start, gain, sensor, size, prefix=""):
        muscle = "Soleus" if size > 1 else "Not a Muscle"
        channels = "".join(
            f'<Channel ID="{sensor}" Prefix="{prefix}" Muscle="{muscle}" Index="{index}" Gain="1"/>' for index in range(size)
        )
        return f'<Adapter ID="{kind}" ChannelStartIndex="{start}" Gain="{gain}">{channels}</Adapter>'

    adapters = [adapter("AD4x16", 16 * part, 150, "GR08MM1305", 16, f"IN {part + 1} - ") for part in range(4)]
    adapters += [adapter("Direct connection", 64, 0.5, "AUX Force", 1), adapter("AdapterControl", 65, 1, "Ramp", 1)]
    device = (
        '<Device Name="QUATTROCENTO; ID=1" SampleFrequency="2048" DeviceTotalChannels="66" ad_bits="16">'
        f"<Channels>{''.join(adapters)}</Channels></Device>"
    )
    save_tar(path, {"patient.xml": b"<Patient/>", "take01.xml": device.encode(), "take01.sig": counts.tobytes()})
    # The factors that the maker's OpenOTBfilesConvFact.m multiplies by.
    return counts[:, :64] * 0.00050863, counts[:, 64] * 0.1526


def otb_four(path, count=20):
    """A Novecento+ with a grid and, in a file of its own at half the rate, a force. Gives the EMG in mV."""
    grid, force = noise(count, 33).astype("<i4"), np.arange(count // 2, dtype="<i4")

    def track(title, sensor, file, first, size, rate_hz, bits):
        fields = {
            "Title": title,
            "Device": "Novecento+",
            "SignalStreamPath": file,
            "AcquisitionChannel": first,
            "NumberOfChannels": size,
            "SamplingFrequency": rate_hz,
            "Gain": 2,
            "ADC_Nbits": bits,
            "ADC_Range": 4.8,
            "Description": f"<Name>{sensor}</Name>",
        }
        return "<TrackInfo>" + "".join(f"<{name}>{value}</{name}>" for name, value in fields.items()) + "</TrackInfo>"

    tracks = track("IN1", "HD10MM0804", "a.sig", 0, 32, 2000, 24) + track("Buffer", "", "a.sig", 32, 1, 2000, 24)
    tracks += track("AUX 1", "Force", "b.sig", 0, 1, 1000, 16)
    listing = f'<?xml version="1.0" encoding="utf-8"?><ArrayOfTrackInfo>{tracks}</ArrayOfTrackInfo>'
    save_tar(path, {"Tracks_000.xml": listing.encode(), "a.sig": grid.tobytes(), "b.sig": force.tobytes()})
    # As the maker's OpenOTB4.m scales it.
    return grid[:, :32] * 4.8 / 2**24 * 1000 / 2


def xdf(path, count=60):
    """EMG at 200 Hz, a force that holds the recorder's time, and markers, each on its own clock."""
    emg = noise(count, 2)

    def chunk(tag, stream, body):
        return struct.pack("<BIHI", 4, len(body) + 6, tag, stream) + body

    def stream(number, kind, size, rate_hz, layout, offset_s, samples):
        header = (
            f"<info><name>{kind}</name><type>{kind}</type><channel_count>{size}</channel_count>"
            f"<nominal_srate>{rate_hz}</nominal_srate><channel_format>{layout}</channel_format></info>"
        )
        chunks = [chunk(2, number, header.encode())]
        chunks += [chunk(4, number, struct.pack("<dd", 50 + step - offset_s, offset_s)) for step in range(3)]
        for first in range(0, len(samples), 16):
            some = [struct.pack("<Bd", 8, time_s - offset_s) + values for time_s, values in samples[first : first + 16]]
            chunks.append(chunk(3, number, struct.pack("<BI", 4, len(some)) + b"".join(some)))
        return b"".join(chunks)

    forces = [(time_s, struct.pack("<d", time_s)) for time_s in np.arange(49.9, 50.1 + count / 200, 0.02)]
    streams = [
        stream(1, "Markers", 1, 0, "string", 7.0, [(50.1, b"\x01\x04fist"), (50.2, b"\x01\x04rest")]),
        stream(2, "Force", 1, 50, "double64", 3.0, forces),
        stream(3, "EMG", 2, 200, "int16", -20.0, [(50 + row / 200, emg[row].tobytes()) for row in range(count)]),
    ]
    path.write_bytes(b"XDF:" + b"".join(streams))
    return emg


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    for version in ("6", "7.3"):
        rec_session(folder / f"session-v{version}.mat", version, rate_hz=20)
    save_mat(folder / "plain-v4.mat", {"signal": noise(40, 3), "fs": 500.0}, "4")
    np.save(folder / "plain.npy", noise(40, 3))
    np.savez_compressed(folder / "named.npz", emg=noise(3, 40), fs=500, channel_names=["a", "b", "c"])
    otb_plus(folder / "grid.otb+")
    otb_four(folder / "grid.otb4")
    xdf(folder / "streams.xdf")
