// The text with which each firmware answers the info command, with its factory settings.
// The stray line feed and double spaces are the firmware's own.

/** @typedef {import("./softhand.js").SoftHand} SoftHand */

const yesOrNo = (/** @type {boolean} */ value) => (value ? "YES" : "NO");
const crlf = (/** @type {string} */ text) => text.replaceAll("\n", "\r\n").replace(/(rescaling activation: NO)\r/g, "$1");
const numbered = (/** @type {unknown[]} */ values) => values.map((value, index) => `${index + 1} -> ${value}`).join("\n");

/**
 * After `prepare_generic_info` in NMMI/SoftHandPRO-and-Generic-FW-PSoC5.
 * @param {SoftHand} hand
 */
export const proInfo = ({ motors: [motor], limits: [low, high], inputMode }) =>
  crlf(`
Firmware version: SoftHand PRO firmware v. 1.10.1 (PSoC5).

DEVICE INFO
ID: 1
Device: SOFTHAND PRO
Hand side: LEFT
User: GENERIC USER

MOTOR 1 INFO
Motor reference - Position: ${motor.target}${" "}
Motor enabled: ${yesOrNo(motor.powered)}
PWM rescaling activation: NO
PWM Limit: 100

MEASUREMENTS INFO
Sensor value: ${motor.position}, 0, 0
Battery 1 Voltage (mV): 12000
Full charge power tension 1 (mV): 12000
Current 1 (mA): ${motor.currentMilliamperes}
Last Grasp Hold Current 1 (mA): 0

MOTOR 1 CONFIGURATION
PID Controller: P -> 0.016495  I -> 0.000000  D -> 0.006989
Current PID Controller: P -> 1.000000  I -> 0.000992  D -> 0.000000
Startup activation: YES
Input mode: ${inputMode}
Control mode: Position
Absolute encoder position: YES
Motor-Handle Ratio: 22

Sensor resolution: 3, 3, 3
Measurement Offset: 0, 0, 0
Measurement Multiplier: 1.000000, 1.000000, 1.000000
Current lookup table: 0.000000, 0.000000, 0.000000, 0.000000, 0.000000, 0.000000
Position limit active: 1
Position limit motor: inf -> ${low}  sup -> ${high}
Max step pos and neg: 0 0
Current limit: 1500

EMG CONFIGURATION
EMG thresholds [0 - 1024]: 200, 200
EMG max values [0 - 4096]: 1024, 1024
EMG inversion: NO
Calibration enabled: NO
EMG max speed: 100 100

Last FW cycle time: 200 us

`);

/**
 * After `infoPrepare` in NMMI/SoftHand2.
 * @param {SoftHand} hand
 */
export const twoMotorInfo = ({ motors: [first, second], limits: [low, high], inputMode }) =>
  crlf(`
Firmware version: TWO MOTORS HAND v6.1.0.

DEVICE INFO
ID: 1
PWM rescaling activation: NO
PWM Limit: 100

MOTOR INFO
Motor references: ${first.target} ${second.target}${" "}
Motor enabled: ${yesOrNo(first.powered || second.powered)}

MEASUREMENTS INFO
Sensor value:
${numbered([first.position, 0, second.position, 0])}
Voltage (mV): 24000
Current 1 (mA): ${first.currentMilliamperes}
Current 2 (mA): ${second.currentMilliamperes}
Joystick measurements: 0, 0

DEVICE PARAMETERS
PID Controller:
P -> 0.009995
I -> 0.000000
D -> 0.006989
Current PID Controller:
P -> 1.000000
I -> 0.000000
D -> 0.000000

Startup activation: NO
Input mode: ${inputMode}
Control Mode: Position
Absolute encoder position: YES
Motor-Handle Ratio: 22
Sensor resolution:
${numbered([3, 3, 3, 3])}
Measurement Offset:
${numbered([0, 0, 0, 0])}
Measurement Multiplier:
${numbered(Array(4).fill("1.000000"))}
Position limit active: 1
Position limit motor 1: inf -> ${low}  sup -> ${high}
Position limit motor 2: inf -> ${low}  sup -> ${high}
Max step pos and neg: 0 0
Current limit: 1000

Closure speed: 150
Joystick Threshold: 100
Joystick Gains - X:1024  Y:1024

EMG thresholds [0 - 1024]: 100, 100
EMG max values [0 - 4096]: 0, 0
Calibration enabled: NO
EMG max speed: 100
debug: 900
`);
