<?xml version="1.0"?>
<info><name>Arm</name><type>EMG</type><channel_count>3</channel_count><channel_format>int16</channel_format><nominal_srate>2000.000</nominal_srate><hostname>lab</hostname>
<desc><channels><channel><label>Flexor</label><unit>0.5 microvolts</unit><type>EMG</type></channel><channel><label>Acc X</label><unit>g</unit></channel></channels></desc></info>
