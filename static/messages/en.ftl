### Myosyn's messages in English. docs/developing.md says how to add one.

## signal

recording-error-sample-rate = { $rate_hz } Hz is not a plausible sample rate for EMG; give the rate in samples per second
recording-error-empty = the recording holds no EMG samples; export it again with its EMG channels included
recording-error-layout = the electrode layout does not fit the { $count } { $count ->
    [one] channel
   *[other] channels
} of samples; export the recording again
recording-error-not-finite = sample { $sample } of channel { $channel } is NaN or infinite; fill or cut out the gap
recording-error-unknown-name = no motion is called "{ $wanted }"; give a number, or one of { $names }
recording-error-no-names = no motion is called "{ $wanted }", since these motions have no names; give its number
recording-error-label-count = there { $labels ->
    [one] is
   *[other] are
} { $labels } { $labels ->
    [one] label
   *[other] labels
} for { $samples } { $samples ->
    [one] sample
   *[other] samples
}; save one label per sample

signal-warning-artefacts = { $count ->
    [one] An artefact was
   *[other] Artefacts were
} left out, at { $places }: press the electrodes down and keep their cables still.
signal-warning-artefact-place = { FIXED($start_s, 1) } to { FIXED($end_s, 1) } s ({ $kind } on { $channels }{ $during })
signal-warning-tap = a tap
signal-warning-pop = a pop
signal-warning-clipping = clipping
signal-warning-during = , during { $motion }
signal-warning-more-artefacts = { $count } more
signal-warning-channels = { $count ->
    [one] channel
   *[other] channels
} { $numbers }
signal-warning-many-channels = { $count } channels
signal-warning-flat = { $count ->
    [one] Channel { $numbers } is
   *[other] Channels { $numbers } are
} flat (no signal) and left out: check the cable and the connector.
signal-warning-railed = { $count ->
    [one] Channel { $numbers } is
   *[other] Channels { $numbers } are
} railed (at the amplifier's limit) and left out: press the electrode down or lower the gain.
signal-warning-mains = { $count ->
    [one] Channel { $numbers } is
   *[other] Channels { $numbers } are
} mains-ridden (strong hum) and left out: moisten the skin and move away from power cables.
signal-warning-noisy = { $count ->
    [one] Channel { $numbers } is
   *[other] Channels { $numbers } are
} noisy (poor contact) and left out: clean the skin and press the electrode down.
signal-warning-list = { $count ->
    [one] { $last }
   *[other] { $others } and { $last }
}

## formats

read-error-empty = the file is empty; copy or export it again
read-error-foreign = this is not a recording in a known format; export it as MAT, EDF, BDF, C3D, XDF, NumPy or CSV
read-error-version73 = the file uses a part of HDF5 that cannot be read; save it again in MATLAB with save(..., '-v7'), or with NumPy
read-error-truncated = the file is truncated, ending in the middle of its data; copy or export it again
read-error-damaged = the file is damaged ({ $cause }); copy or export it again
read-error-too-large = the recording is too large for the memory at hand; export a shorter part of it
read-error-missing-variable = the file has no numeric variable `{ $wanted }` (it holds: { $found }); save the data under that name
read-error-bad-variable = `{ $name }` should be { $expected }; correct it and save the file again
read-error-unknown-rate = the file does not state its sample rate; give the rate in Hz
read-error-no-emg = the file has too few EMG channels: none, only { $names }; export it again with the electrode grid's channels included
read-error-mostly-missing = most EMG samples are NaN or infinite; export the recording again, or cut out the gaps
read-error-newer = the file was written by a newer Myosyn (format { $version }); update Myosyn to open it
read-error-unsupported = this is { $kind }, which cannot be read; { $remedy }
read-error-archive = this is an archive of { $names }; unpack it, and open the recording itself
read-error-missing-companion = this header's samples are in { $name }; choose both files together, or their folder
read-error-missing-header = this file does not say what it holds; if it belongs to a WFDB record, choose it together with its .hea file, or else export it as MAT, EDF or CSV
read-error-unlike-files = the files { $names } differ in their columns, units or rates, first at column { $column }, and cannot be joined; leave out those of another kind
read-error-unlike-rate = its time stamps give another rate than those of the files before it; leave it out, or export all at one rate
read-error-several-people = by their names the files are from several people; choose one person's, or give a pattern for the names to join them all
read-error-no-workbook-reader = the reader of workbooks has to be downloaded once, and could not be; go online and choose the file again, or save the sheet as CSV
read-error-in-file = in { $name }, { $cause }
read-error-unreadable = the file is a folder, or was moved or changed while it was read; choose it again
read-error-limit = the file has { $found } { $what }, and the limit is { $most }; export a smaller part of it
read-error-no-recording = the file holds no recording, only { $found }; save a matrix of samples by channels
read-error-which-variable = the file holds several recordings ({ $names }); choose one
read-error-bad-choice = { $cause }
read-error-bad-labels = `{ $name }` should be one whole number from 0 to 65535 for each EMG sample; correct it, or have it ignored

write-error-too-large = the recording is too long for a MAT v5 file; make it shorter, or write it as BDF
write-error-unfit = { $cause }
write-error-output = { $cause }

capture-error-no-packet = there is no whole { $device } packet of EMG in it; check the device's name, and capture raw bytes at its baud rate while it is streaming

document-error-foreign = this is not a { $name } file; { $remedy }
document-error-newer = the file was written by a newer Myosyn (version { $version } of its format); update Myosyn to open it
document-error-damaged = the { $name } file is damaged ({ $detail }); restore it from a copy, or { $remedy }

table-error-not-text = this is not a text file; save it as CSV
table-error-no-header = no line names the columns that are needed; { $remedy }
table-error-no-rows = there are no rows under the header; export the data again
table-error-open-quote = a quotation mark on line { $line } is never closed; close it or remove it
table-error-long-row = line { $line } has more cells than the header; name every column, and if numbers have decimal commas, separate the cells by semicolons
table-error-short-row = line { $line } has fewer cells than the header, so the file may be cut short; complete or remove that line
table-error-not-a-number = line { $line } has "{ $cell }" under { $heading }, which is no usable number; correct it
table-error-ambiguous = "{ $cell }" on line { $line } may have decimals or thousands; save the numbers without thousands separators and with decimal points
table-error-mixed-marks = line { $point_line } has a decimal point and line { $comma_line } a decimal comma; use one of them throughout

trains-error-bad-discharges = something in its list of discharges is not the number of a sample; export the units again
trains-error-no-units = this recording holds no motor units; decompose it, and use the units that that gives

document-remedy-units = decompose a recording to get one
document-remedy-calibration = calibrate to get one
document-remedy-target-test = finish a target test to get one
document-remedy-test = finish a test to get one
document-remedy-comparison = finish a comparison of two controllers and save it as JSON to get one
document-remedy-experiment = run an experiment under Train and save it as JSON to get one
document-remedy-hand-assessment = assess a hand to get one
document-remedy-study = run a synergy study to get one
document-remedy-hand-limits = set the limits again
document-remedy-device-choices = choose the type and baud rate again
document-remedy-device-report = check a device on Connect to get one
document-remedy-earlier-export = import an earlier export
document-remedy-archive = export the profile again
document-remedy-last-profile = choose a profile

damage-contents = its list of contents is broken
damage-header-number = a number in its header is no number
damage-header-size = its header's size does not fit its number of signals
damage-record-duration = its records last no time
damage-annotation = an annotation has no time
damage-expansion = compressed data claims more than it can hold
damage-unwritten = parts of an array were never written
damage-compression = its compressed data does not unpack
damage-checksum = a checksum is wrong
damage-hdf5 = its HDF5 structure is broken
damage-no-variable = something other than a variable
damage-array-size = an array's size does not match its contents
damage-variable-heading = a compressed variable has a false heading
damage-number-type = an unknown number type
damage-numpy = its NumPy header is broken
damage-channels = its description of the channels is incomplete
damage-too-long = compressed data is longer than it says
damage-short-header = a header is shorter than it says
damage-opensignals = the OpenSignals header does not describe its columns
damage-openbci = its columns are not in OpenBCI's order
damage-chunk = a chunk is broken
damage-xml = its XML is broken
damage-c3d = its parameters do not fit its frames
damage-workbook = a sheet cannot be parsed

expected-number = one positive number
expected-blocks = for each channel and block, a stretch of `data` with its rate
expected-signals = a cell array of signals of one length
expected-movements = samples by `nCh` channels by `nM` movements
expected-description = one line of text for each column of `Data`

unsupported-password = an archive with a password or an unusual compression
unsupported-otbiolab = an archive of the first OTBioLab, or one without its description
unsupported-workbook = an OpenDocument or binary workbook
unsupported-office = an Office document
unsupported-gzip = a gzip archive
unsupported-seven-zip = a 7-Zip archive
unsupported-rar = a RAR archive
unsupported-pdf = a PDF document
unsupported-sound = a sound or video file
unsupported-tdms = a TDMS file
unsupported-parquet = a Parquet table
unsupported-poly5 = a TMSi Poly5 file
unsupported-hpf = a Delsys EMGworks HPF file
unsupported-spike2 = a Spike2 data file
unsupported-acq = a Biopac AcqKnowledge ACQ file
unsupported-labchart = a LabChart document
unsupported-brain-vision = part of a BrainVision recording
unsupported-qualisys = a Qualisys Track Manager project file
unsupported-vicon = a raw Vicon capture
unsupported-wfdb = a WFDB record in segments, or in a compressed or 10-bit format
unsupported-gdf = a GDF file
unsupported-pickle = a Python pickle
unsupported-lfs = a Git LFS pointer to a file

remedy-as-csv = save the sheet as CSV or xlsx
remedy-unpack = unpack it first
remedy-unpack-or-own = unpack it first, or if it was made for openhdemg, open the recording or the saved units instead
remedy-export = export it as EDF, MAT or CSV from the program that recorded it
remedy-pandas = load it with pandas and save it with to_csv
remedy-poly5 = convert it to EDF or MAT with TMSi's Python or MATLAB interface
remedy-hpf = export it as CSV or MAT with the Delsys File Utility
remedy-spike2 = in Spike2, export it as MATLAB data
remedy-acq = in AcqKnowledge, save it as a MATLAB or text file, or convert it with bioread's acq2txt
remedy-labchart = in LabChart, export it as a MATLAB or text file
remedy-mne = load it with MNE-Python and export it as EDF
remedy-c3d = export it as C3D from the program that recorded it
remedy-wfdb = convert it with WFDB's wfdb2mat or mit2edf
remedy-otbiolab = open it in OTBioLab+ and export it as MAT
remedy-numpy = save the array with numpy.save
remedy-lfs = fetch the file itself with git lfs pull

limit-channels = channels
limit-events = events
contents-annotations = annotations
contents-markers = markers, with no analogue channel
contents-empty-sheets = sheets without numbers

limit-samples = samples over all channels
limit-resampled = samples once its channels have one rate
limit-parts = separate parts
limit-nesting = levels of nesting
limit-piece = bytes in one piece
limit-unpacked = bytes once unpacked

names-nothing = nothing
names-all = { $shown }
names-first = { $shown } and { $more } more

cause-many-axes = `{ $name }` has more than two axes; save it as a matrix of samples by channels
cause-bids-name = "{ $name }" cannot name a subject or task in BIDS; use only letters and digits
cause-edf-digits = { $names } has values of more than seven digits, which EDF cannot state; write MAT or CSV
cause-edf-channels = there are too many channels for EDF; write MAT or CSV
cause-units-alone = { $format } keeps the EMG with its units; give their recording too
cause-zip-size = the recording is too long for a zip archive; convert it with the myosyn command
cause-unknown-grid = "{ $code }" is no known grid; give one of { $known }, rows and columns as in 16x4, or none
cause-large-grids = the grids have { $electrode_count } electrodes, and the file has { $channel_count } EMG { $channel_count ->
    [one] channel
   *[other] channels
}; choose smaller or fewer grids
cause-unknown-signal = the archive has no such signal file; give one of { $names }
cause-unknown-sheet = the workbook has no such sheet; give one of { $names }
cause-file-names = the pattern "{ $pattern }" finds no motion in { $name }; write the name with {"{"}motion{"}"} where the motion stands and * for whatever else changes
cause-unknown-encoding = "{ $label }" is no known encoding; give one such as windows-1251 or shift_jis
cause-unknown-rest = no label is "{ $wanted }"; choose rest among { $labels }
cause-no-events = the file has no events to take labels from; give a column the role label
cause-unknown-column = there is no column "{ $wanted }"; give a number from 1 to { $count }, or a name from the file
cause-empty-streams = empty or marker streams: { $names }

file-warning-legacy-table = the file is not in Unicode and was read as Western European; if names look wrong, save it as CSV UTF-8
file-warning-movement-length = Each movement lasts { FIXED($trial_s, 2) } s, but `nR`, `cT` and `rT` make { FIXED($planned_s, 2) } s; check that the labels fit the signal.
file-warning-orientation = The matrix was read as { $fewer } { $fewer ->
    [one] channel
   *[other] channels
} of { $more } { $more ->
    [one] sample
   *[other] samples
}; if it is the other way round, say where the channels are.
file-warning-unknown-channels = channels.tsv lists { $names } but the recording has no such channel.
file-warning-bad-channels = channels.tsv lists { $names } as bad.
file-warning-unit-conflict = channels.tsv gives the unit { $listed } where the recording has { $own }; { $own } is used.
file-warning-bad-sidecar = { $name } is not valid JSON, and is left out.
file-warning-rate-conflict = The sidecar gives { $listed_hz } Hz where the recording has { $own_hz } Hz; { $own_hz } Hz is used.
file-warning-lost-packets = At least { $count } { $count ->
    [one] packet was
   *[other] packets were
} lost.
file-warning-stray-bytes = { $count } stray { $count ->
    [one] byte between packets was
   *[other] bytes between packets were
} skipped.
file-warning-unscaled = The header gives no usable range for { $names }, so the stored numbers are used unscaled.
file-warning-fewer-records = The file is truncated at { FIXED($end_s, 3) } s: it holds { $held } whole { $held ->
    [one] record
   *[other] records
} of the { $promised } that its header promises, and those are used.
file-warning-more-records = The file goes on after the { $promised } { $promised ->
    [one] record
   *[other] records
} that its header counts; what follows { FIXED($end_s, 3) } s is left out.
file-warning-cut-record = The last record is cut off at { FIXED($end_s, 3) } s, and is left out.
file-warning-padding = The last record is filled up with { $padding } { $padding ->
    [one] copy
   *[other] copies
} of the last sample, marked { $mark }.
file-warning-gaps-written = EDF has no NaN, so the gaps in { $names } are written as an end of the range.
file-warning-rounded = With { $bits } bits a sample, values are rounded by up to { $amount }, most in { $name }; MAT and CSV keep them exactly.
file-warning-rate-rounded = EDF cannot state { $rate_hz } Hz exactly, so the file has { FIXED($written_hz, 6) } Hz.
file-warning-relabelled = EDF labels must be distinct and hold 16 ASCII characters, so the labels of { $names } are { $labels }.
file-warning-units-shortened = EDF holds 8 ASCII characters of a unit, so for { $units } it has { $written }.
file-warning-grids-lost = This format has no place for the grids' layout; MAT and BIDS keep it.
file-warning-units-lost = The motor units that the file holds are not written with it; export them as units.
file-warning-bridged = NaN or infinite samples ({ $missing_count } in all, the first at { FIXED($time_s, 3) } s, sample { $first_sample } of channel { $channel }) were bridged with straight lines; if the gaps are long, record again or cut them out.
file-warning-missing-tracks = The archive lacks the samples of { $names }.
file-warning-undescribed-traces = The archive does not say what is in { $names }; three traces are taken for the acquired force, the performed path and the target path, in that order.
file-warning-short-traces = The EMG goes on after the end of { $names }, so any last value there is held.
file-warning-bad-markers = Markers in { $name } cannot be read, and are left out.
file-warning-unattributed = The archive does not say which acquisition goes with { $names }, so that is left out; export the acquisition from OTBioLab+ as MAT to keep it.
file-warning-cut-sample = { $name } ends in the middle of sample { $sample_count }, which is left out; if the traces look like noise, export the recording as MAT.
file-warning-acquisitions = The archive holds several acquisitions ({ $names }), and the first is used.
file-warning-decimal-point = The point in "{ $cell }" on line { $line } is read as a decimal point; if it sets off thousands, say that the decimal mark is a comma.
file-warning-legacy-text = The file is not in Unicode and was read as Western European; if names look wrong, give its encoding.
file-warning-title = Line { $line } was taken for a title, and not for samples.
file-warning-counting-header = Line { $line } only counts upwards, and was taken for the header.
file-warning-wide = The table is wider than long, so { $row_count ->
    [one] its one row
   *[other] each of its { $row_count } rows
} was read as a channel; if that is wrong, say where the channels are.
file-warning-section = Another section begins on line { $number }, and is left out.
file-warning-blocks = The file holds { $count } blocks of data, the second from line { $line }; they are joined end to end.
file-warning-other-block = The block that begins near line { $line } has other channels or another rate, and is left out with all after it; export it as a file of its own.
file-warning-remarks = Lines without samples are passed over ({ $count } in all, the first being line { $line }).
file-warning-numbers-in-text = Column { $number } holds text such as "{ $cell }", and is no channel; if those numbers are samples, save each in a cell of its own.
file-warning-joined-blocks = The file holds { $count } blocks of data; they are joined end to end.
file-warning-blocks-left-out = Block { $number } has other channels, units or rates, and is left out with all after it; export it as a file of its own.
file-warning-sheets = The sheet { $name } is read; to read another ({ $names }), choose it as the variable.
file-warning-chosen-variable = { $name } is taken for the EMG; if that is in another variable ({ $names }), choose it.
file-warning-checksum = The samples in { $names } do not match the header's checksum; the file may be damaged, or belong to another header.
file-warning-files-left-out = { $names } will be left out for not being a recording that can be read.
file-warning-joined-files = { $file_count } files are joined end to end.
file-warning-unlabelled-files = { $file_count } files are joined end to end. If their names say which motion each holds, give a pattern for the names, such as {"{"}motion{"}"}_*.
file-warning-labelled-files = { $file_count } files are joined as repetitions of { $motion_count } motions, by their names: { $name } is motion { $motion }. If that is wrong, give a pattern for the names, such as {"{"}motion{"}"}_*.
file-warning-in-file = In { $name }: { $warning }
file-warning-cut-file = It is truncated, with fewer samples than its header promises.
file-warning-cut-line = Line { $last_line }, the last, is cut off and is left out.
file-warning-short-lines = Some lines have too few cells ({ $count } in all, the first being line { $line }); their last cells are taken to be empty.
file-warning-zeros = Line { $line } holds only zeros and counts as sample 0; delete it if it stands for the header.
file-warning-mixed-units = The EMG channels have different units ({ $units }), and are used as they are.
file-warning-resampled = { $names } will be resampled to the { $rate_hz } Hz of the fastest EMG.
file-warning-held = { $names } will be held at the last value, for ending before the other EMG.
file-warning-silent-rest = The label "{ $label }" is taken for rest, because the muscles are silent under it and active under the others. If that is wrong, say which label is rest (--rest).
file-warning-loud-rest = What is taken for rest is a clear contraction, and the muscles are silent under "{ $label }". Check that the labels fit the signal, or say which label is rest (--rest).
file-warning-moved-zero = Rest is always numbered 0, so the file's motion 0 is numbered { $label }.
file-warning-stray-labels = `{ $name }` has { $count ->
    [one] a stray cell at sample { $sample }, which was
   *[other] { $count } stray cells, the first at sample { $sample }, which were
} given the neighbouring label.
file-warning-numbered-words = The motions are numbered from 1 in alphabetical order, with 0 for rest: { $words }.
file-warning-shared-role = Several columns have the role { $role }, and `{ $name }` is used.
file-warning-gaps = Some samples are empty, NaN or infinite ({ $count } in all, the first at { $time }sample { $sample } of { $name }).
file-warning-gap-time = { FIXED($time_s, 3) } s,{ " " }
file-warning-cut-column = The file is truncated: { $name } ends after { $count } of the { $promised } samples that the header promises.
file-warning-fitted-labels = `{ $name }` has { $count } values for { $sample_count } samples, and was fitted at its end.
file-warning-recast = By its values, { $name } is no signal and has the role { $role }; if that is wrong, give it another.
file-warning-unplaced = { $names } could not be placed, and will be kept as auxiliary; if that is wrong, give another role.
file-warning-standby = { $names } will be used as EMG, since the file marks nothing as such; check that this is the right file.
file-warning-misnamed = { $names } will be used as EMG, for being named like a time or a counter but fluctuating like a signal; if that is wrong, give another role.
file-warning-blank = { $names } will be left out for never changing; to keep a dead electrode in its place, give it the role emg.
file-warning-axes = { $names } are named like the axes of one sensor, and will be kept as motion; if they are EMG, give them that role.
file-warning-accelerometer = { $names } together show gravity, and will be kept as an accelerometer; if they are EMG, give them that role.
file-warning-not-emg = { $names } will be kept as auxiliary, for changing too seldom or too slowly to be EMG; if that is wrong, give the role emg.
file-warning-like-emg = { $names } will be used as EMG too, for looking like the columns that are named so; if that is wrong, give another role.
file-warning-doubted = { $names } will be used as EMG by name or place, in spite of changing seldom or slowly; if that is no faulty electrode, give another role.
file-warning-not-rising = { $names } should rise like a time or a counter, and does not; if it is a signal, give it that role.
file-warning-empty = { $names } will be left out for having no values.
file-warning-places = { $shown }
file-warning-first-places = { $shown }, and in { $more } more { $more ->
    [one] place
   *[other] places
}
file-warning-time-unit = The unit of { $name } is unclear; give it, or the rate.
file-warning-milliseconds = { $name } goes up by 1 and was read as milliseconds; if it counts samples, give the rate.
file-warning-stamp-rate = The time stamps make { $measured_hz } Hz, but { $used_hz } Hz is used; samples may be missing, or the rate may be wrong.
file-warning-uneven-stamps = The time stamps are uneven, at { $measured_hz } Hz on average; the samples are taken as evenly spaced.
file-warning-time-gaps = The recording has gaps, over which its samples are joined: { $places }.
file-warning-time-gap = { FIXED($lost_s, 4) } s before sample { $sample }
file-warning-restarts = The time goes back { $places }; the samples are kept in the file's order.
file-warning-restart = at sample { $sample }
file-warning-given-rate = The file states { $stated_hz } Hz; the { $given_hz } Hz that you gave is used.
file-warning-skips = The counter in column { $column } skips, so samples are missing: { $places }.
file-warning-skip = { $count } before sample { $sample }
file-warning-cut-chunk = The file is truncated in the chunk at byte { $byte }, after { $sample_count } samples; those are used.

## decomposition

decomposition-error-too-few-channels = too few EMG channels to find motor units ({ $usable } usable in one grid, { $needed } needed); record with a high-density grid, or use muscle synergies
decomposition-error-rate-too-low = a sample rate of { $sample_rate_hz } Hz is too low to find motor units ({ $needed_hz } Hz needed); record at 2000 Hz or more, or use muscle synergies
decomposition-error-rate-too-high = a sample rate of { $sample_rate_hz } Hz is too high to decompose ({ $limit_hz } Hz at most); resample the recording to about 2000 Hz
decomposition-error-envelope = the signal is an envelope, which holds no action potentials; record raw EMG, or use muscle synergies
decomposition-error-too-short = the recording is too short to find motor units ({ FIXED($duration_s, 1) } s, { $needed_s } s needed); record a contraction of 20 s or more
yield-limit-noise = Noise limits the number of motor units: the signal is { FIXED($ratio_db, 0) } dB above it, and a good yield needs { $needed_db } dB or more. Clean the skin, check the gel and the reference electrode, and move away from power supplies.
yield-limit-clipping = Clipping limits the number of motor units: { FIXED($percent, 1) }% of the samples are at the amplifier's limit. Lower the gain, or contract less strongly.
yield-limit-channels = The number of channels limits the number of motor units: only { $count } work in one grid. A grid of 64 working channels tells more units apart.
yield-limit-rate = The sample rate of { $sample_rate_hz } Hz limits the number of motor units. Record at 2000 Hz or more.
yield-limit-duration = The short contraction, about { $duration_s } s, limits the number of motor units. Hold a steady contraction for 20 s or more.
yield-limit-unknown = Few motor units were found, although noise, clipping and the number of channels do not explain that. Centre the grid on the muscle's belly, and hold a steady, light contraction without moving the joint.

model-error = the stored motor units are damaged ({ $problem }); decompose or calibrate again

model-damage-filter-length = impossible filter length
model-damage-sample-rate = impossible sample rate
model-damage-channel-count = too many channels
model-damage-channel = a channel does not exist
model-damage-weights = the channel weights are incomplete
model-damage-unit-count = impossible number of units
model-damage-background = the background is incomplete
model-damage-filter = a filter or waveform is incomplete

edit-error = edit { $number } names a train, channel or sample that is not there; correct it, or decompose again

inspection-error-no-grid = too little of unit { $unit }'s grid is left; take some channels back, or delete the unit
inspection-error-empty = unit { $unit } has no discharges to learn from; undo the last edit, or delete the unit

editing-error-other-recording = the units are from { $wanted_samples } samples of { $wanted_channels } { $wanted_channels ->
    [one] channel
   *[other] channels
}, and this recording has { $found_samples } of { $found_channels }; use the one that was decomposed
editing-error-other-rate = the units are timed at { $wanted_hz } Hz, and this recording at { $found_hz } Hz; use the one that was decomposed, read at the same rate
editing-error-other-trains = these spike trains do not fit this recording and its units; use a file that was made from this recording
editing-error-other-signal = this recording does not show the units at their discharges, so it is another one, is shifted in time or has its channels in another order; use the one that was decomposed, or run myosyn decode to follow the units in this one

measure-error-bad-limit = "{ $text }" is no limit; write a measure, >= or <=, and a number, as in silhouette>=0.9
measure-error-unknown-measure = there is no measure "{ $name }"; choose among { $names }
measure-error-bad-plateau = the plateau must last 1 s or more, and lie within the recording's { FIXED($duration_s, 1) } s; give another start or end
measure-error-none-kept = no unit passes the filter; loosen it, and see that the units have been validated and have their recording if it needs that
measure-warning-no-plateau = No steady stretch of 3 s was found, so nothing is measured on a plateau; if there is one, give its start and end.
measure-warning-no-coherence = There is no coherence: it needs a plateau of 3 s, and enough units for two groups that fire throughout it.
measure-warning-no-grid = The electrodes' layout is not known, so there is no conduction velocity or differential amplitude; name the grid whenever you open the recording.
measure-warning-no-values = No unit has a value for "{ $name }", so none meets that limit.
measure-warning-not-validated = The units have not been validated, so none meets a limit on the two-source agreement.

tracking-error-unlike = the two recordings differ in their channels or their rate; match recordings from the same grids

## kinematics

import-error-doubled = the columns { $first } and { $second } stand for the same thing; remove or rename one
import-error-missing-axis = { $marker } lacks one of its x, y and z columns; add it, or remove the others
import-error-no-palm = the palm's frame needs palm_thumb, palm_little and palm_top, seen in every trial and not in one line; correct these markers, or remove them and give fingertips in the palm's frame
import-error-blank = line { $line } has no { $column }; fill it in, or remove the line
import-error-backwards = the { $column } on line { $line } is not later than the one before it; put the rows in order, and tell trials apart in a column named trial
import-error-one-row = the trial on line { $line } has only that row; give it at least two, all with the same trial and condition
import-error-no-motor = the trial from line { $line } on has no motor position; fill it in, or remove the trial
import-error-motor-outside = the motor on line { $line } reads { $reading }, which is outside its range; give its readings when open and when closed as the motor range
import-error-unknown-range = the column { $column } does not say how far the motor can go; give its readings when open and when closed as the motor range
import-error-empty-range = a motor's range needs two different numbers; give its readings when open and closed
import-error-command-outside = the command on line { $line } is not from 0 to 1; replay the recording again
import-error-other-recording = the commands end at sample { $last } but the recording has { $count } samples; give the recording that was replayed
import-error-no-cues = the recording cues no motion; give one with restimulus labels
import-error-unknown-motion = the recording never cues motion { $label }; choose among its labels

measure-error-no-trials = no trial was finished; let at least one run to its end
measure-error-nothing-to-measure = there is neither a motor position nor a native hand to compare with; add a motor column, or give the native hand's file
measure-error-no-motor = repeatability is measured against the motor's position; add a motor column
measure-error-too-few-strokes = the motor does not both close and open twice over the same tenth of its range; record at least two whole cycles, and check that the hand moves
measure-error-missing-fingertips = no trial of the { $hand ->
    [native] native
   *[artificial] artificial
} hand has all five fingertips; give x, y and z for thumb, index, middle, ring and little
measure-error-unpaired = no trial has a namesake in the native hand's file; name the trials alike, or give one native trial for all of them

header-remedy-commands = give the result of `myosyn replay`, with sample and motor_1
header-remedy-trajectories = the header needs time_s, and motor or fingertips such as index_x_mm, index_y_mm and index_z_mm

assessment-warning-run-ended = the run ended after { $ended } of { $count } { $count ->
    [one] trial
   *[other] trials
}
assessment-warning-short-cues = cues shorter than a control step are left out: { $short_count }
assessment-warning-unused-columns = columns not used: { $has_more ->
    [true] { $named } and more
   *[false] { $named }
}
assessment-warning-interpolated = missing values were interpolated: { $count } in all, over at most { FIXED($longest_s, 2) } s
assessment-warning-little-travel = the motor hardly leaves the open end; check its unit and the motor range
assessment-warning-unseen-marker = the { $name } marker is never seen in trial { $trial }, or in { $others } more
assessment-warning-small-hand = the hand is too small for millimetres; if it is in other units, end the fingertips' headings in _cm or _m
assessment-warning-trials-left-out = the similarity leaves out { $left_out } of the trials, for want of a fingertip or of one native trial of the same name
assessment-warning-no-activation = no trial activated the hand, so there is no similarity
assessment-warning-unlike = the hands are very unlike; check that both are given in the palm's frame, and whether the native one is a left hand
assessment-warning-speed-limit = the speed limit caps { $count } of the speeds: those from { $steps } steps per update on run at { FIXED($limit, 0) }
assessment-warning-closing-limit = the closing limit keeps the sweep to { FIXED($percent, 0) }% of the range
assessment-warning-sweep-ended = the sweep ended after { $ended } of { $count } cycles
assessment-warning-already-closed = the hand was already a quarter closed at the start of { $closed_count } of the { $count } trials, which are left out; open it between trials
assessment-warning-native = native hand: { $warning }

## control

calibration-error-no-motions = the recording has no motion labels to calibrate from; give the role label to the column that has them (--role), take them from its events (--events-as-labels), or save a `restimulus` label for every sample, with 0 for rest
calibration-error-no-rest = the recording has no rest to compare motions with; say which label is rest (--rest), or record a few seconds labelled 0
calibration-error-too-short = motion { $label } is never held for half a second; record it again for a few seconds
calibration-error-named-too-short = "{ $name }" is never held for half a second; record it again for a few seconds
calibration-error-too-many-motions = the recording has { $count } different labels, too many to be motions; check `restimulus`
calibration-error-no-channels = no channel carries a usable signal; check the electrodes and record again
calibration-error-unknown-motion = motion { $label } is not in the calibration; choose one of its labels
calibration-error-place = a posture's place is two motor commands; give each from 0 to 1
calibration-error-missing-motion = motion { $label } is missing from the recording; record it, or leave it out
calibration-error-missing-part = motion { $part }, a part of combination { $label }, is missing from the recording; record it, or leave the combination out
calibration-error-combination = combination { $label } cannot be told from the others; give it a label of its own above 0, and two or more different parts that no other has
calibration-error-combination-text = a combination is a new label and the labels or names of its parts; write it as in 8=1+5
calibration-error-one-motion = two-site control needs a motion that closes the hand and one that opens it, but only motion { $label } is recorded; record a second one
calibration-error-one-named-motion = two-site control needs a motion that closes the hand and one that opens it, but only "{ $name }" is recorded; record a second one
calibration-error-one-channel = this method needs two working channels and the signal has one; check the electrodes, or use muscle synergies
calibration-error-sites = the two sites must be different channels that work; choose a pair from the site finder
calibration-error-threshold = a threshold is a share of the strongest contraction; give it from 1% to 90%
calibration-error-vectors = that table of modifying vectors is for { $singles } single { $singles ->
    [one] motion
   *[other] motions
} and { $combined } combined, as in the paper; calibrate those, or use tuned vectors
calibration-error-no-shared-motion = the recording holds none of the calibration's motions; record rest and two of them, under the same names or numbers
calibration-error-no-examples = this calibration keeps no examples to adapt; calibrate again

pipeline-error-channel-count = the calibration is for { $calibrated } { $calibrated ->
    [one] channel
   *[other] channels
} but this signal has { $found }; use the same electrodes, or calibrate again
pipeline-error-sample-rate = the calibration is for { $calibrated_hz } Hz but this signal has { $found_hz } Hz; record at the same rate, or calibrate again
pipeline-error-damaged = the calibration is damaged; restore it from a copy, or calibrate again

arming-error-no-hand = no hand is answering; connect one first
arming-error-no-signal = there is no sound signal to follow; connect and calibrate one, and check its channels
arming-error-unconfirmed = this signal is simulated or replayed; confirm that it may move a real hand

calibration-warning-recorded-combination = Motion { $label } is recorded, so it is learnt as it is and not from its parts.
calibration-warning-recorded-name = The label { $label } is that of "{ $name }", which is learnt as it was recorded: give the combination a label of its own.
calibration-warning-combinations-unused = Only the methods combined and recurrent-mixture recognise combinations.
calibration-warning-inseparable = This signal cannot be separated into motor units: { $cause }.
calibration-warning-no-grid = that takes a dense grid of electrodes
calibration-warning-smoothed = the electrodes have already smoothed it
calibration-warning-short = the recording is too short
calibration-warning-rate = its sample rate does not suit
calibration-warning-no-units = No credible motor units were found in this signal.
calibration-warning-few-units = Too few motor units were found for { $postures }.
calibration-warning-hold-longer = { $cause } Hold for longer when calibrating, or switch to control by muscles.
calibration-warning-synergies-instead = { $cause } Muscle synergies are used instead.
calibration-warning-envelopes-instead = { $cause } The muscles' envelopes are used instead.
calibration-warning-rank-above-channels = There { $count ->
    [one] is
   *[other] are
} only { $count } { $count ->
    [one] working channel
   *[other] working channels
}, so there are as many synergies and not { $rank }.
calibration-warning-rank-above-units = There { $count ->
    [one] is
   *[other] are
} only { $count } { $count ->
    [one] motor unit
   *[other] motor units
}, so there are as many synergies and not { $rank }.
calibration-warning-rest = rest
calibration-warning-loud-rest = Rest is a clear contraction beside { $name }, so the hand will not do what is meant, whatever the accuracy: say which label is rest (--rest), or record again and relax fully.
calibration-warning-weak-repetition = Repetition { $number } of { $name } is much weaker than the others, or unlike them: record it again.
calibration-warning-strong-repetition = Repetition { $number } of { $name } is much stronger than the others: record it again.
calibration-warning-like-rest = { $other } is hard to tell from rest: make it more firmly, and relax fully in between.
calibration-warning-alike = { $one } and { $other } cannot be told apart: make the two more different, or leave one out.
calibration-warning-mistaken = { $one } is often taken for { $other }: make the two more different, or leave one out.
calibration-warning-small-reach = This calibration will not reach all the targets between grips: blends cover only { FIXED($percent, 0) }% of that space.
calibration-warning-wavering = This calibration will not reach all the targets between grips: held blends waver by { FIXED($percent, 0) }% of the range.
calibration-warning-unreached = { $fault } { $remedy }
calibration-warning-better-with = It does better with { $title }.
calibration-warning-distinct-postures = Calibrate again with more distinct motions, and hold each steadily.
calibration-warning-rank-was-set = The number of synergies was set to { $rank }, which may be why what follows goes wrong: first calibrate without setting it.
calibration-warning-units-left-out = Motor units cannot be followed across a move, and are left out: calibrate again to have them.
calibration-warning-unknown-motions = Motions that the calibration did not record are left out: { $labels }.
calibration-warning-matched-by-number = The calibration and the recording do not both name their motions, so they are matched by number, and may be swapped: check that { $names } are motions { $labels }.
calibration-warning-one-motion = One motion says little about how the electrodes have moved: record two.

## training

design-error-no-number = a counterbalanced order goes by the participant's number; end their code in one, as in P07
design-error-no-statements = the survey has no statements; give it at least one

pool-warning-other-survey = These people answered other statements than the rest, so their tests are pooled and their surveys are not: { $names }.
pool-warning-other-time-limit = These people had another time limit than the rest, which bears on their hits and times: { $names }.
pool-warning-other-familiarisation = These people were given another length of familiarisation than the rest: { $names }.
pool-warning-cut-short = A familiarisation was cut short for { $name }.
pool-warning-unbalanced = The order is unbalanced, { $first } to { $second }, so practice or tiredness may favour one controller.

pool-exclusion-same-comparison = it is the same comparison as { $file }; remove one of the two
pool-exclusion-same-participant = its participant's earlier comparison is in { $file }, and each person counts once; remove that file to use this one
pool-exclusion-same-profile = it is from the same profile as { $file }, and each person counts once; if they are two people, give each a participant code on the result's page and save both again
pool-exclusion-simulated = it is simulated, and is never pooled with people's results; pool simulated comparisons by themselves
pool-exclusion-other-pair = it compares { $own }, and the pool compares { $usual }; pool each pair of controllers by itself

comparison-problem-test = a test is missing or was stopped early; finish the comparison under Train, and save it again
comparison-problem-survey = a survey lacks an answer to each statement; finish the comparison under Train, and save it again
comparison-problem-controller = both of its tests name the same controller; save the comparison again

experiment-error-no-number = the order of the blocks goes by the participant's number; give a code that ends in one, as in P07
experiment-error-trial-count = that number of trials does not suit; give a whole number from 1 to { $most }
experiment-error-lacks-controller = this calibration cannot run the experiment's controller; calibrate with at least two channels and two motions, or choose another controller
experiment-error-other-motions = this calibration has other motions than the experiment began with; go back to that calibration under Profiles, or begin another experiment
experiment-error-other-signal = a simulated signal and a person's are never mixed; connect the signal that this experiment began with, or begin another
experiment-error-recording = a recording cannot follow cues; connect a device or the virtual forearm
experiment-error-inconsistent = the experiment's blocks and trials do not match its design; save it again from the page

experiment-warning-unfinished = The experiment was not finished by { $names }. Only whole blocks count.
experiment-warning-other-plan = These people had other motions, rests or numbers of trials than the first: { $names }.
experiment-warning-rest-cut-short = A rest between blocks was cut short for { $names }.
experiment-warning-recalibrated = The calibration changed during the experiment for { $names }.
experiment-warning-faults = Faults in the signal held the controller for more than a twentieth of a block for { $names }.
experiment-warning-unbalanced = The design is unbalanced: its { $count } orders or groups do not all have as many people.

experiment-exclusion-no-block = it has no whole block; go on with the experiment under Train, and save it again
experiment-exclusion-simulated = it is simulated, and is never pooled with people's results; pool simulated experiments by themselves
experiment-exclusion-other-design = it is of another experiment, controller or view of the hand than most of the files; pool each design by itself
experiment-exclusion-same-participant = its participant is already counted from { $file }; remove that file to use this one

## session

refusal-uncalibrated = this needs a calibration that suits the signal; calibrate first
refusal-decoder = this needs Myosyn's own controller, and an external decoder is in control; switch over on Connect

## study

study-error-numbers = "{ $typed }" is no list of numbers from 1; write it as in 1-8, 10
study-error-threshold = "{ $typed }" is no threshold; give a number between 0 and 1, such as 0.05
study-error-no-such-channel = there is no channel { $number }; choose channels from 1 to { $count }
study-error-flat = every chosen channel is flat; check the electrodes, or choose other channels
study-error-too-short = there is less than half a second of movement to study; use a longer recording
study-error-no-labels = this study needs to know which movement was made when; use a recording with a label for every sample
study-error-no-movements = none of the chosen movements is in the recording; choose among its labels, or leave the choice empty
study-error-rank = { $rank } synergies cannot come from { $count } { $count ->
    [one] channel
   *[other] channels
}; ask for { $count } or fewer
study-error-overflow = the samples are too large to compute with; save them in microvolts, millivolts or volts
study-error-no-grid = comparing motor neurons with muscles needs raw EMG from a grid of at least 16 electrodes; choose another study for this recording
study-error-no-clusters = that study has no clusters of movements; use a capacity study of two people or more
study-error-repeated-person = two rows of the table are for "{ $name }"; keep one row for each person

survey-error-empty = line { $line } has no statement; write one, or remove the line
survey-error-unquoted = line { $line } has more cells than the header; put a statement that has a comma in quotation marks
survey-error-direction = line { $line } has "{ $cell }" under reversed; write yes if agreeing speaks against the controller, and no if not
survey-error-repeated = line { $line } repeats an earlier statement; remove one of the two
survey-error-comment = line { $line } begins with #, and may be a comment or a statement; remove the # or the line
survey-error-too-long = line { $line } goes beyond { $statements } statements of { $letters } letters; shorten the survey

header-remedy-survey = start with the line statement,reversed and give each statement a row, with yes under reversed if agreeing speaks against the controller and no if not

header-remedy-clinical = head one column "person", fill it with the recordings' names, and add a column for each variable

study-warning-no-labels = The recording has no movement labels, so rest was not left out, and nothing can be said of single movements.
study-warning-no-controller = No controller could be tried: { $cause }.
study-warning-no-row = The table has no row for { $name }, so it is left out of the tests.
study-warning-shared-row = { $name } shares its row of the table with another recording, and the tests take them for two people.
study-warning-untested = "{ $variable }" was not tested: it holds neither numbers nor exactly two groups.
study-warning-rule-unmet = No number of synergies up to { $most } has { $criterion }, so the rule is not met; { $count } { $count ->
    [one] is
   *[other] are
} shown.
study-warning-full-rank = The rule is met only with as many synergies as channels, which fit anything; more electrodes may show more.
study-warning-unclean = The signal drifts or hums, so that was filtered out before the paper's recipe.
study-warning-negative = Negative values were taken as 0; if this is raw EMG, do not mark it as ready.
study-warning-flat-channels = Flat channels were left out: { $numbers }.
study-warning-faulty-channels = Channels that look faulty were kept: { $numbers }. Each can add a synergy of its own, so try without them.
study-warning-no-layout = The file gives no grid layout, so its channels were taken to run down columns of eight.
study-warning-only-muscles = Only muscles are shown: { $cause }.
study-warning-no-units = No credible motor units were found, so only muscles are shown.
study-warning-sources-rule-unmet = With { $sources }, no number of synergies up to { $most } has an R² of 0.8, so the rule is not met; the sets use { $most }.
study-warning-names-differ = Movements are pooled by number, but the recordings call movement { $label } both "{ $one }" and "{ $other }"; name all movements in every recording, or none.
study-warning-simulated-pooled = Simulated recordings are pooled with people's here; remove one or the other before drawing conclusions.
study-warning-not-clustered = The synergies were not clustered: that takes two people, three synergies and three movements that everyone made.
study-warning-odd-montage = it has { $count } { $count ->
    [one] channel
   *[other] channels
} where the others have { $usual }; choose channels that all have

## profile

archive-error-foreign = this is not an exported profile; choose a file whose name ends in .myosyn
archive-error-damaged = the file is damaged or cut short, so nothing was imported; copy it or export it again
archive-error-gone = it is a folder, or has been moved or changed; choose the file again

link-error-foreign = this is not a link from Myosyn; copy the whole link, from its start to its end
link-error-newer = the link was made by a newer Myosyn (version { $version } of its format); update Myosyn, and open it again
link-error-damaged = the link was cut short or changed on its way, as mail programs sometimes do; copy all of it from the message, or ask for it again
link-error-too-large = this is more than a link can hold; send it as a file
link-error-unknown = the link holds something that this Myosyn does not know; update Myosyn, or ask for a new link
link-error-nothing-to-replay = only a target test with at least one sound path can be replayed

plan-error-title = a plan needs a title of up to { $most } characters
plan-error-notes = a plan's notes can have up to { $most } characters
plan-error-days = a plan is for 1 to 7 days a week
plan-error-steps = a plan needs from 1 to { $most } games or tests
plan-error-rounds = each step of a plan needs from 1 to { $most } rounds

## devices

refusal-recording = an exercise is being recorded; finish or stop it, and then arm the hand
refusal-simulated-calibration = this calibration was made on a simulated forearm; calibrate on your own signal
refusal-disarmed = the real hand does not follow the signal; arm it first
refusal-checking = a device is being checked; let the check finish or end it, and then arm the hand
refusal-check-armed = no device can be checked while the hand may move; press Stop first
refusal-check-not-still = the hand to be checked must be the one in use, and stand still; choose it, and wait until it has stopped
refusal-check-closed = the hand is too far closed for this move; take out whatever it holds, press “Open the hand”, and try again

link-problem-taken-over = another Myosyn tab has taken this amplifier; work there, or take it back
link-problem-bridge = the bridge does not answer; start `myosyn serve` with its amplifier, and use the address that it prints, which is new each time
link-problem-bluetooth = the armband is out of reach; move it to wake it, bring it nearer, and close Myo Connect
link-problem-out-of-reach = the device is out of reach; switch it on, charge it, bring it nearer, and close other apps that use it
link-problem-unplugged = the device was unplugged; plug it in again
link-problem-no-interface = this device has no WebUSB interface; forget it here, and add it as a cable or dongle
link-problem-usb = the device would not open; close other tabs and programs that use it, and on Windows give it the WinUSB driver
link-problem-port = the port would not open, most likely because it is in use; close other tabs and programs that use it, such as the Arduino IDE or the maker's software

device-problem-mute = nothing answers on this port; switch the device on and check its cable, or choose its type and baud rate yourself (a new Ability Hand must first be switched to UART, and an AmazingHand must always be chosen)
device-problem-garbled = the device sends data that Myosyn cannot read, which usually means the wrong baud rate; choose its type and the rate that its firmware uses
device-problem-baud-rate-refused = this adapter will not run at { $baud_rate } baud; if the device needs that rate, use another adapter or set the device to a lower one
device-problem-silent = the device has stopped answering; check its power and its cable
device-problem-too-slow = fewer than 10 samples come each second; shorten the delay in the sketch's loop
device-problem-wrong-rate = samples should come at { $nominal_hz } Hz but do not; move nearer to any dongle, and check the rate in the device's firmware
device-problem-lumpy = samples come in bursts, so a hand would keep pausing; for an FTDI port such as the Cyton's, set its latency timer to 1 ms in the system's port settings
device-problem-other-rate = this device should sample at { $stated_hz } Hz but was measured at { $measured_hz } Hz, so Myosyn uses { $measured_hz } Hz
device-problem-low-supply = the hand's supply is low, and if it falls further the hand will open by itself; put down what it holds, then charge or change its battery
device-problem-motors-limited = the hand is limiting its motors ({ $motors }), which may be hot or overloaded; put down what it holds, open it and let it rest
device-problem-decimal-commas = the commas in these lines are read as decimal marks; if they are meant to part channels, use one kind of separator in the sketch
device-problem-doubtful-commas = these lines seem to have decimal commas, but each comma is read as the start of another channel; if that is wrong, print decimals with a point
device-problem-link = { $problem }
device-problem-reported = { $problem }
device-problem-unknown-control-mode = this SoftHand does not say that it takes positions, and in another control mode it would clench; check with the maker's tool that its control mode is Position, and then confirm that

hand-motor-thumb = thumb
hand-motor-index = index finger
hand-motor-middle = middle finger
hand-motor-ring = ring finger
hand-motor-little = little finger
hand-motor-thumb-turn = thumb turn

device-check-cut-short = the check ended before its time, so faults may have been missed; check again, and let it run to its end
device-check-unrecognised = Myosyn did not recognise this device; the report lists what was tried and what came back, so save it and send it with the device's make and model
device-check-unread-text = at { $baud_rate } baud it sends text, but no steady lines of numbers; have its sketch print one line of numbers for each sample, at least 10 a second
device-check-not-ready = the device was recognised but did not start; switch it off and on, check it again, and send the report if that does not help
device-check-too-little = too little came to measure its rate; check its power and its cable, and let the check run to its end
device-check-rate = it sends { FIXED($rate_hz, 0) } samples a second
device-check-reply-rate = it reports its position { FIXED($rate_hz, 0) } times a second
device-check-other-rate = it sends { FIXED($rate_hz, 0) } samples a second, and should send { FIXED($stated_hz, 0) }; move nearer to any dongle, and check the rate in its firmware
device-check-no-loss = no samples were lost
device-check-loss-unseen = no damaged samples came, but this device does not number its samples, so lost ones would go unseen
device-check-small-loss = { FIXED($percent, 2) }% of its data was lost, which is too little to matter
device-check-loss = { FIXED($percent, 1) }% of its data was lost; bring a wireless device nearer and charge it, or try a shorter cable without a hub
device-check-pauses = nothing came for up to { $pause_ms } ms, which would make a hand pause; close busy programs, bring a wireless device nearer, and set an FTDI port's latency timer to 1 ms
device-check-restarts = the device started afresh { $count ->
    [one] once
   *[other] { $count } times
}; check its battery or supply, and its cable
device-check-quiet = the noise at rest is low
device-check-noise-unjudged = no channel is much noisier than the others, but the device states no scale, so its noise cannot be called high or low
device-check-noisy = these channels are noisy at rest: { $numbers }; relax the arm fully, clean the skin, press the electrodes down and keep their leads still
device-check-flat = these channels carry no signal: { $numbers }; if they are meant to, check their leads and the sensors' power
device-check-railed = these channels are at the limit of their range: { $numbers }; check that their electrodes and the reference are on the skin, and lower the gain
device-check-no-hum = there is no mains hum
device-check-hum-unseen = mains hum cannot be measured in this signal, which is smoothed or too slow
device-check-weak-hum = there is a little { $mains_hz } Hz mains hum, which Myosyn filters out
device-check-hum = { $mains_hz } Hz mains hum is stronger than the noise on these channels: { $numbers }; run the computer on its battery, move away from power cords, and check the reference electrode
device-check-no-position = the hand reports no position, so Myosyn can neither check it nor move it safely; its firmware must say where it is ten times a second
device-check-not-moved = the hand was not armed, so its movement was not checked
device-check-interrupted = the move was stopped before its end; check again to compare the position
device-check-followed = the hand was asked to close by { FIXED($asked, 0) }% of its travel, closed by { FIXED($moved, 0) }%, and went back
device-check-echoed = the hand reports exactly what it is told, as one without position sensors does, so its real position is unknown; it should have closed by { FIXED($asked, 0) }% and gone back, and if you did not see that, check its servos' supply and wiring
device-check-stuck = a motor was asked to close by { FIXED($asked, 0) }% of its travel and did not move; check the hand's supply, and that nothing blocks it
device-check-reversed = a motor opened when it was asked to close; do not use this hand until its type and its wiring have been checked
device-check-missed = a motor was asked to close by { FIXED($asked, 0) }% of its travel and closed by { FIXED($moved, 0) }%; check that the right model is chosen and that nothing blocks the hand, before you use it
device-check-not-back = the hand closed as it was asked, but stayed { FIXED($left, 0) }% of its travel from where it began; check its tendons and joints for friction

trouble-board-unreachable = the dongle cannot reach its board; set the board's switch to PC and the dongle's to GPIO 6, and check the battery
trouble-board-silent = the board sends no samples; press its reset button, or plug it in again
trouble-armband-unreachable = the dongle cannot reach a Myo; move the armband to wake it, charge it, and close Myo Connect
trouble-unknown-model = this SoftHand does not say which model it is; choose the model
trouble-not-under-host-control = the hand is set to obey its own inputs; set its input mode to USB with the maker's tool
trouble-not-in-position-mode = the hand is not set to take positions; set its control mode to Position with the maker's tool
trouble-no-motor-power = the motors have no power; connect the hand's supply or battery
trouble-armband-silent = the device is connected but sends no signal; move it to wake it, bring it nearer, charge it, or switch it off and on
trouble-emg-refused = this gForce refuses to send raw EMG, which not every model can; switch it off and on, and check its model with the maker
trouble-hand-starting = the hand has not finished starting; wait for its self-test, and otherwise check its supply and its calibration with the maker's tool
trouble-wrong-servos = not all eight servos answer as SCS0009 in position mode; check their cables, their supply and their ids
trouble-device-fault = the device has a fault; switch it off and on again, and check its firmware
trouble-unsupported-version = the device speaks another version of Myosyn's protocol; update Myosyn or its firmware
trouble-amplifier-unreachable = the bridge cannot reach its amplifier; switch it on, and check its network and the address given to `myosyn serve`

stream-problem-not-found = no LSL stream named "{ $name }" has been found yet; start the program that sends it, check the name's spelling and capitals, and let LSL through any firewall
stream-problem-ambiguous = more than one LSL stream is named "{ $name }", so none is used; stop the others, or give the source ID of the right one in place of its name
stream-problem-unreachable = the stream "{ $name }" was found but does not answer; let LSL's TCP and UDP ports through the sender's firewall
stream-problem-ended = the stream "{ $name }" has ended; start its program again, and Myosyn will go on by itself
stream-problem-silent = the stream "{ $name }" sends nothing; start the acquisition or the decoding in its program
stream-problem-changed = the stream "{ $name }" has come back with other channels or another rate, and counts as a new signal; check that the calibration still suits it
stream-problem-strings = the stream "{ $name }" holds strings, as markers do, and not numbers; name another stream
stream-problem-irregular = the stream "{ $name }" has an irregular rate, and EMG needs a steady one; give it a nominal rate in its program
stream-problem-rate = the stream "{ $name }" claims { $rate_hz } Hz, which is no rate of EMG; name a stream of at least 10 Hz
stream-problem-wrong-rate = the stream "{ $name }" claims { $rate_hz } Hz but sends about { FIXED($measured_hz, 0) } samples a second; correct its nominal rate, or check its network
stream-problem-not-emg = the stream "{ $name }" has the type "{ $kind }", and none of its channels is marked as EMG; name another stream, or say which are EMG with --lsl-channels, as in 1-8 or all
stream-problem-not-numbers = the stream "{ $name }" sends samples that are not numbers, and those are dropped; leave unconnected channels out with --lsl-channels
stream-problem-not-commands = the stream "{ $name }" has a channel count of { $count }, so it holds no commands; send the two motor commands, and optionally the motion's label as a third channel
stream-problem-unusable = the stream "{ $name }" cannot be used: { $cause }
stream-problem-no-command = `myosyn serve` does not answer, so no stream comes in or goes out; start it again, and use the address that it prints, which is new each time
stream-problem-taken-over = another Myosyn tab has taken the streams; work there, or take them back
stream-problem-version = this page and `myosyn serve` are of different versions; open the address that the command prints, and reload it

## library

library-cancelled = the work was cancelled
library-unreadable = cannot read { $path } ({ $cause }); check the path
library-in-file = { $path }: { $cause }
library-no-files = there is nothing to read; give at least one file
library-empty-folder = { $path } holds no recordings; give a file, or a folder with some
library-large-folder = { $path } holds more than { $most } files; give the folder of one recording
library-several-recordings = cannot read { $path }, a folder with { $count } BIDS recordings; give one file
library-transposed = the EMG is { $rows } by { $columns }, which is more channels than samples; transpose it, so that it is samples by channels
library-no-channel = there is no channel at index { $index }; give indices from 0 and below { $count }
library-bad-span = the time from { $start_s } to { $end_s } s cannot be left out; give a start of 0 or more and a later end
library-altered-units = units were added to its list or taken from it; decompose again
library-other-electrodes = the units are from { $wanted } channels at { $wanted_hz } Hz but the recording has { $found } at { $found_hz } Hz; use a recording from the same electrodes, or decompose this one
library-packet-width = the stream has { $wanted } channels and this packet has { $found }; give samples by channels, from the same electrodes
library-no-cues = the recording has no motion labels to learn from; run it without learning from cues
library-cannot-learn = only pattern and combined learn from cues; calibrate with one of those
library-learning-off = learning is switched off in the calibration; calibrate with it on
library-no-units = No credible motor units were found in this signal. Muscle synergies work without them.
library-hum = Mains hum at { $mains_hz } Hz appeared at { FIXED($first_s, 1) } s, and was filtered out from then on.
library-left-out = Channel { $channel } stopped working and was left out, first at { FIXED($first_s, 1) } s and for { FIXED($total_s, 1) } s in all: check its electrode.
library-held = The hand held for { FIXED($total_s, 1) } s in all, first at { FIXED($first_s, 1) } s: { $cause }. { $remedy }
library-moved = { $placement } That was found at { FIXED($first_s, 1) } s.

## cli

mapping-heading = What each motion makes the hand do:
mapping-opens = opens the hand
mapping-closes = closes the hand
mapping-guessed = What the hand does for { $names } is a guess, since the name does not settle it. Set it with --tie, as in --tie "{ $example }=open-hand", or with --place.
mapping-matches = Learnt from { $motions }.
mapping-legend = The `motion` column has 0 for rest, { $motions }.
motion-count = { $value } { $value ->
    [one] motion
   *[other] motions
}

## app

## The app

app-error-live-restarted = the worker that reads the signal stopped and has been restarted; your calibration is kept, but repeat any exercise or test that was under way
app-error-live-keeps-stopping = the browser keeps stopping the worker that reads the signal; close other tabs and connect again, or save your calibration and reload the page
app-error-worker-died = a worker stopped before it had finished, perhaps for lack of memory; your calibration is kept, so close other tabs and try again
app-error-editor-died = the worker that holds the recording stopped, perhaps for lack of memory; your edits are kept, so close other tabs and try again
app-error-no-bridge = that address names no bridge; start `myosyn serve` with an amplifier or a stream, and paste the whole address that it prints
app-error-devices-not-listed = the browser would not list devices; allow them in this site's settings, and for Bluetooth check that it is switched on
app-error-limits-not-kept = the browser will not remember these limits; set them again next time, or let this site store data
app-error-choice-not-kept = the browser will not remember this type and baud rate; choose them again next time, or let this site store data
app-error-limits-unreadable = the limits saved for a real hand cannot be read, so the gentlest ones apply; set them again when you arm it
app-error-no-samples = no samples came, so there is nothing to save; check the signal
app-error-could-not-use = could not use { $name }: { $cause }
app-error-file-gone = it is a folder, has been moved or changed, or is too large for memory; choose the file again, or a shorter one
app-error-far-too-large = it is far too large to be the right file; choose another
app-error-recording-too-large = the recording does not fit in memory; export a shorter part of it
app-error-rate-not-stated = the file does not state its sample rate; give the rate at which it was recorded
app-error-download-refused = the browser refused to save the file; allow downloads for this page
app-error-folder-too-large = the folder holds too many files; drop only the one with the recordings
app-error-folder-unreadable = a part of the folder cannot be read; choose its files instead
app-error-folder-empty = the folder is empty; drop one with recordings
app-error-no-number = "{ $typed }" does not suit there; give a number, as in { $example }
app-error-no-whole-number = "{ $typed }" does not suit there; give a whole number from { $least }
app-error-ambiguous-comma = the comma in "{ $typed }" could mark thousands or decimals; leave it out, or use a point for decimals
app-error-no-units = no credible motor units were found in this signal
app-error-units-at-other-rate = the units in { $name } are timed at { $rate_hz } Hz; compare two decompositions of one recording
app-error-saved-with-other-settings = the saved study is of another kind or has other settings; go back to those, or add the recording itself
app-error-round-under-way = a round or an exercise is under way; end it, and try again
app-error-link-waits = a link has arrived; finish what you are doing, and you will find it above the games
app-error-compared-other-signal = a simulated signal is never compared with a person's; connect the signal that this comparison began with, or begin another
app-error-compared-other-controllers = this calibration lacks one of the two controllers; calibrate with the electrodes that this comparison began with, or begin another
app-error-name-taken = there is a profile called “{ $name }” already; use that one, or choose another name
app-error-newer-profile = that profile was stored by a newer Myosyn, and is left untouched; update Myosyn to open it
app-error-deleted-elsewhere = this profile was deleted in another tab; choose or add a profile
app-error-nothing-deleted = nothing stored was deleted: { $cause }
app-error-stored-calibration = a stored calibration could not be used: { $cause }
app-error-attachment-damaged = its file is damaged; delete it, and import an earlier export
app-error-export-of-this-tab = the browser's storage could not be read, so the file holds only what was done in this tab; importing it later adds that to the profile
app-error-export-lacks-files = the file lacks recordings or calibrations that the browser could no longer read ({ $count }); keep any earlier export too

storage-trouble-newer = a newer Myosyn has stored this browser's profiles, so they are left untouched; close every Myosyn tab and open it again while online
storage-trouble-full = the disk is full, or this site has used its share; free some space, or delete recordings that you no longer need
storage-trouble-unavailable = the browser does not let Myosyn store anything; leave private browsing, or let this site store data
storage-trouble-unreadable-profile = the record of this profile's name, hand and plan cannot be read, so changes to them are not stored; see the profile's page

profile-outcome-imported =
    { $count ->
        [0] Imported, with no new records.
        [one] Imported, with 1 new record.
       *[other] Imported, with { $count } new records.
    }
profile-outcome-deleted = The profile has been deleted.
profile-outcome-persistent = The browser will keep your profiles.
profile-outcome-not-persistent = The browser said no. Install or bookmark Myosyn, and ask again.

unsaved-repetitions = The repetitions that you have recorded are not in a calibration yet; finish it under Calibrate.
unsaved-study-recording = The guided recording is not saved; save it under Analyse, in Synergy studies.
unsaved-recording = The last recording of your signal is not saved; save it under Connect.
unsaved-unit-edits = Your edits to the motor units are not saved; save them under Analyse.
unsaved-hand-assessment = The result of the hand assessment is not saved; save it where you made it.
unsaved-plan-draft = The link to the plan that you are writing has not been copied.
unsaved-report-note = Your note on the report has not been printed or saved.

job-stage-reading-file = Reading { $name }
job-stage-reading-samples = Reading the samples
job-stage-reading-files = Reading the files
job-stage-checking-channels = Checking the channels
job-stage-learning = Learning your motions
job-stage-searching = Looking for motor units
job-stage-searching-on = Looking for motor units: { $count } so far
job-stage-validating = Decomposing the odd and the even channels apart
job-stage-measuring-units = Measuring the units
job-stage-extracting-neuron-synergies = Extracting motor-neuron synergies
job-stage-extracting-synergies = Extracting synergies
job-stage-extracting-muscle-synergies = Extracting muscle synergies
job-stage-writing = Writing it as { $format }
job-stage-writing-units = Writing the units for { $format }
job-stage-saving-recording = Saving the recording
job-stage-measuring = Measuring the movements
job-stage-examining = Examining the recordings: { $done_count } of { $count } done
job-stage-pooling = Putting the findings together
job-stage-exporting-profile = Exporting the profile
job-stage-importing-profile = Importing the profile

hand-state-absent = Check its cable and its power. It comes back disarmed.
hand-state-sweeping = It moves by itself, in a sweep.
hand-state-checking = It is being checked, and follows no signal.
hand-state-moving-in-check = It closes a little by itself, and goes back.
hand-state-following = It follows the signal.
hand-state-opening = It is disarmed once it is open.
hand-state-uncalibrated = It can be armed once a signal is calibrated.
hand-state-exercising = It can be armed once the exercise is over.
hand-state-still = It stays as it is.
hand-state-signal-stopped = The signal stopped. Check the armband and its cable.
hand-state-signal-had-gap = There was a gap in the signal. You can arm it again.
hand-state-railed = An electrode gives no true signal. Press it down, or lower the gain.
hand-state-was-railed = An electrode gave no true signal. If that happens again, press it down or lower the gain.
hand-state-overrun = This computer cannot keep up. Close other programs, or use fewer grids.
hand-state-was-overrun = This computer could not keep up. If that happens again, close other programs or use fewer grids.
hand-state-untrusted = The signal is not your muscles'. Check that the electrodes are on the skin.
hand-state-was-untrusted = The signal was not your muscles'. Arm it again once the electrodes are on the skin.
hand-state-unplaced = To show how the band lies, hold a few different motions for two seconds each.
hand-state-link-broken = The link to the hand was broken.
hand-state-changed = The signal, the calibration or the method changed.
hand-state-unattended = This page stopped responding for a while.
hand-state-hidden = This page was hidden, or the screen was locked.
hand-state-decoder-late = The decoder's commands are late, or the signal has stopped.
hand-state-decoder-was-late = The decoder's commands or the signal stopped. Arm it again once they are back.
hand-state-decoder-not-a-number = The decoder sent commands that are not numbers.
hand-state-no-command = The controller gave no usable command. Calibrate again.
