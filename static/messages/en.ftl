### Myosyn's messages in English. docs/developing.md says how to add one.

## signal

recording-error-sample-rate = { $rate_hz } Hz is not a plausible sample rate for EMG; give the rate in samples per second
recording-error-empty = the recording holds no EMG samples; export it again with its EMG channels included
recording-error-layout = the electrode layout does not fit the { $count } channels of samples; export the recording again
recording-error-not-finite = sample { $sample } of channel { $channel } is NaN or infinite; fill or cut out the gap
recording-error-label-count = there are { $labels } labels for { $samples } samples; save one label per sample

## formats

## decomposition

## kinematics

## control

## training

## session

## study

## profile

## devices

## app
