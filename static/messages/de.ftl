### Myosyn's messages in German. They are model-made. docs/languages.md says how to change them.

## signal

recording-error-sample-rate = { $rate_hz } Hz ist keine plausible Abtastrate für EMG; geben Sie die Rate in Abtastwerten pro Sekunde an
recording-error-empty = die Aufnahme enthält keine EMG-Abtastwerte; exportieren Sie sie erneut mitsamt ihren EMG-Kanälen
recording-error-layout = die Elektrodenanordnung passt nicht zu den Abtastwerten aus { $count } { $count ->
    [one] Kanal
   *[other] Kanälen
}; exportieren Sie die Aufnahme erneut
recording-error-not-finite = Abtastwert { $sample } von Kanal { $channel } ist NaN oder unendlich; füllen Sie die Lücke oder schneiden Sie sie heraus
recording-error-unknown-name = keine Bewegung heißt „{ $wanted }“; geben Sie eine Nummer oder einen dieser Namen an: { $names }
recording-error-no-names = keine Bewegung heißt „{ $wanted }“, denn diese Bewegungen haben keine Namen; geben Sie ihre Nummer an
recording-error-label-count = es { $labels ->
    [one] ist
   *[other] sind
} { $labels } { $labels ->
    [one] Label
   *[other] Labels
} für { $samples } { $samples ->
    [one] Abtastwert
   *[other] Abtastwerte
} vorhanden; speichern Sie ein Label pro Abtastwert

signal-warning-artefacts = { $count ->
    [one] Ein Artefakt wurde
   *[other] Artefakte wurden
} ausgelassen, bei { $places }: Drücken Sie die Elektroden an und halten Sie ihre Kabel ruhig.
signal-warning-artefact-place = { FIXED($start_s, 1) } bis { FIXED($end_s, 1) } s ({ $kind }, { $channels }{ $during })
signal-warning-tap = ein Stoß
signal-warning-pop = ein Spannungssprung
signal-warning-clipping = Übersteuerung
signal-warning-during = , während { $motion }
signal-warning-more-artefacts = { $count } { $count ->
    [one] weiteren Stelle
   *[other] weiteren Stellen
}
signal-warning-channels = { $count ->
    [one] Kanal
   *[other] Kanäle
} { $numbers }
signal-warning-many-channels = { $count } Kanäle
signal-warning-flat = { $count ->
    [one] Kanal { $numbers } ist flach (kein Signal) und wird
   *[other] Die Kanäle { $numbers } sind flach (kein Signal) und werden
} ausgelassen: Prüfen Sie Kabel und Stecker.
signal-warning-railed = { $count ->
    [one] Kanal { $numbers } ist übersteuert (an der Grenze des Verstärkers) und wird
   *[other] Die Kanäle { $numbers } sind übersteuert (an der Grenze des Verstärkers) und werden
} ausgelassen: Drücken Sie die Elektrode an oder verringern Sie die Verstärkung.
signal-warning-mains = { $count ->
    [one] Kanal { $numbers } ist vom Stromnetz gestört (starkes Brummen) und wird
   *[other] Die Kanäle { $numbers } sind vom Stromnetz gestört (starkes Brummen) und werden
} ausgelassen: Befeuchten Sie die Haut und halten Sie Abstand zu Stromkabeln.
signal-warning-noisy = { $count ->
    [one] Kanal { $numbers } ist verrauscht (schlechter Kontakt) und wird
   *[other] Die Kanäle { $numbers } sind verrauscht (schlechter Kontakt) und werden
} ausgelassen: Reinigen Sie die Haut und drücken Sie die Elektrode an.
signal-warning-list = { $count ->
    [one] { $last }
   *[other] { $others } und { $last }
}

## formats

read-error-empty = die Datei ist leer; kopieren oder exportieren Sie sie erneut
read-error-foreign = dies ist keine Aufnahme in einem bekannten Format; exportieren Sie sie als MAT, EDF, BDF, C3D, XDF, NumPy oder CSV
read-error-version73 = die Datei nutzt einen Teil von HDF5, der nicht gelesen werden kann; speichern Sie sie erneut, in MATLAB mit save(..., '-v7') oder mit NumPy
read-error-truncated = die Datei ist abgeschnitten und endet mitten in ihren Daten; kopieren oder exportieren Sie sie erneut
read-error-damaged = die Datei ist beschädigt ({ $cause }); kopieren oder exportieren Sie sie erneut
read-error-too-large = die Aufnahme ist zu groß für den verfügbaren Arbeitsspeicher; exportieren Sie einen kürzeren Teil davon
read-error-missing-variable = die Datei hat keine numerische Variable `{ $wanted }` (sie enthält: { $found }); speichern Sie die Daten unter diesem Namen
read-error-bad-variable = für `{ $name }` wird Folgendes erwartet: { $expected }; korrigieren Sie das und speichern Sie die Datei erneut
read-error-unknown-rate = die Datei nennt ihre Abtastrate nicht; geben Sie die Rate in Hz an
read-error-no-emg = die Datei hat zu wenige EMG-Kanäle: gar keinen, nur { $names }; exportieren Sie sie erneut mitsamt den Kanälen der Elektrodenmatrix
read-error-mostly-missing = die meisten EMG-Abtastwerte sind NaN oder unendlich; exportieren Sie die Aufnahme erneut oder schneiden Sie die Lücken heraus
read-error-newer = die Datei stammt von einem neueren Myosyn (Format { $version }); aktualisieren Sie Myosyn, um sie zu öffnen
read-error-unsupported = dies ist { $kind } und kann nicht gelesen werden; { $remedy }
read-error-archive = dies ist ein Archiv, das { $names } enthält; entpacken Sie es und öffnen Sie die Aufnahme selbst
read-error-missing-companion = die Abtastwerte zu diesem Header stehen in { $name }; wählen Sie beide Dateien zusammen oder ihren Ordner
read-error-missing-header = diese Datei gibt nicht an, was sie enthält; gehört sie zu einem WFDB-Datensatz, wählen Sie sie zusammen mit ihrer .hea-Datei, andernfalls exportieren Sie sie als MAT, EDF oder CSV
read-error-unlike-files = die Dateien { $names } unterscheiden sich in Spalten, Maßeinheiten oder Raten, zuerst in Spalte { $column }, und lassen sich nicht zusammenfügen; lassen Sie die abweichenden weg
read-error-unlike-rate = ihre Zeitstempel ergeben eine andere Rate als die der Dateien davor; lassen Sie sie weg oder exportieren Sie alle mit derselben Rate
read-error-several-people = den Namen nach stammen die Dateien von mehreren Personen; wählen Sie die einer Person, oder geben Sie ein Muster für die Namen an, um alle zusammenzufügen
read-error-no-workbook-reader = das Lesemodul für Arbeitsmappen muss einmal heruntergeladen werden, und das ist nicht gelungen; gehen Sie online und wählen Sie die Datei erneut, oder speichern Sie das Tabellenblatt als CSV
read-error-in-file = in { $name }: { $cause }
read-error-unreadable = die Datei ist ein Ordner oder wurde beim Lesen verschoben oder geändert; wählen Sie sie erneut
read-error-limit = die Datei hat { $found } { $what }, und die Grenze liegt bei { $most }; exportieren Sie einen kleineren Teil davon
read-error-no-recording = die Datei enthält keine Aufnahme, nur { $found }; speichern Sie eine Matrix der Form Abtastwerte × Kanäle
read-error-which-variable = die Datei enthält mehrere Aufnahmen ({ $names }); wählen Sie eine
read-error-bad-choice = { $cause }
read-error-bad-labels = `{ $name }` sollte für jeden EMG-Abtastwert eine ganze Zahl von 0 bis 65535 enthalten; korrigieren Sie die Werte oder lassen Sie sie ignorieren

write-error-too-large = die Aufnahme ist zu lang für eine Datei im Format MAT v5; kürzen Sie sie oder speichern Sie sie als BDF
write-error-unfit = { $cause }
write-error-output = { $cause }

capture-error-no-packet = darin ist kein vollständiges EMG-Paket von { $device }; prüfen Sie den Namen des Geräts und schneiden Sie die Rohbytes mit seiner Baudrate mit, während es sendet

document-error-foreign = dies ist keine Datei vom Typ „{ $name }“; { $remedy }
document-error-newer = die Datei stammt von einem neueren Myosyn (Version { $version } ihres Formats); aktualisieren Sie Myosyn, um sie zu öffnen
document-error-damaged = die Datei vom Typ „{ $name }“ ist beschädigt ({ $detail }); stellen Sie sie aus einer Kopie wieder her, oder { $remedy }

table-error-not-text = dies ist keine Textdatei; speichern Sie sie als CSV
table-error-no-header = keine Zeile nennt die benötigten Spalten; { $remedy }
table-error-no-rows = unter der Kopfzeile stehen keine Zeilen; exportieren Sie die Daten erneut
table-error-open-quote = ein Anführungszeichen in Zeile { $line } wird nie geschlossen; schließen oder entfernen Sie es
table-error-long-row = Zeile { $line } hat mehr Zellen als die Kopfzeile; benennen Sie jede Spalte, und trennen Sie die Zellen mit Semikolons, falls die Zahlen Dezimalkommas haben
table-error-short-row = Zeile { $line } hat weniger Zellen als die Kopfzeile, die Datei ist also vielleicht abgeschnitten; ergänzen oder entfernen Sie diese Zeile
table-error-not-a-number = in Zeile { $line } steht „{ $cell }“ unter { $heading }, und das ist keine brauchbare Zahl; korrigieren Sie den Wert
table-error-ambiguous = „{ $cell }“ in Zeile { $line } kann Nachkommastellen oder Tausender enthalten; speichern Sie die Zahlen ohne Tausendertrennzeichen und mit Dezimalpunkt
table-error-mixed-marks = Zeile { $point_line } hat einen Dezimalpunkt und Zeile { $comma_line } ein Dezimalkomma; verwenden Sie durchgehend eines von beiden

trains-error-bad-discharges = etwas in der Liste der Entladungen ist nicht die Nummer eines Abtastwerts; exportieren Sie die Einheiten erneut
trains-error-no-units = diese Aufnahme enthält keine motorischen Einheiten; zerlegen Sie sie und verwenden Sie die dabei gefundenen Einheiten

document-remedy-units = zerlegen Sie eine Aufnahme, um eine solche Datei zu erhalten
document-remedy-calibration = kalibrieren Sie, um eine solche Datei zu erhalten
document-remedy-target-test = schließen Sie einen Zieltest ab, um eine solche Datei zu erhalten
document-remedy-test = schließen Sie einen Test ab, um eine solche Datei zu erhalten
document-remedy-comparison = schließen Sie einen Vergleich zweier Steuerungen ab und speichern Sie ihn als JSON, um eine solche Datei zu erhalten
document-remedy-experiment = führen Sie unter „Üben“ ein Experiment durch und speichern Sie es als JSON, um eine solche Datei zu erhalten
document-remedy-hand-assessment = bewerten Sie eine Hand, um eine solche Datei zu erhalten
document-remedy-study = führen Sie eine Synergiestudie durch, um eine solche Datei zu erhalten
document-remedy-hand-limits = legen Sie die Grenzwerte erneut fest
document-remedy-device-choices = wählen Sie Typ und Baudrate erneut
document-remedy-device-report = prüfen Sie ein Gerät unter Verbinden, um eine solche Datei zu erhalten
document-remedy-earlier-export = importieren Sie einen früheren Export
document-remedy-archive = exportieren Sie das Profil erneut
document-remedy-last-profile = wählen Sie ein Profil

damage-contents = ihr Inhaltsverzeichnis ist defekt
damage-header-number = ein Zahlenfeld in ihrem Header enthält keine Zahl
damage-header-size = die Größe ihres Headers passt nicht zur Anzahl ihrer Signale
damage-record-duration = ihre Datensätze haben keine Dauer
damage-annotation = eine Annotation hat keine Zeitangabe
damage-expansion = komprimierte Daten geben mehr an, als sie enthalten können
damage-unwritten = Teile eines Arrays wurden nie geschrieben
damage-compression = ihre komprimierten Daten lassen sich nicht entpacken
damage-checksum = eine Prüfsumme ist falsch
damage-hdf5 = ihre HDF5-Struktur ist defekt
damage-no-variable = etwas anderes als eine Variable
damage-array-size = die Größe eines Arrays passt nicht zu seinem Inhalt
damage-variable-heading = eine komprimierte Variable hat einen falschen Header
damage-number-type = ein unbekannter Zahlentyp
damage-numpy = ihr NumPy-Header ist defekt
damage-channels = ihre Beschreibung der Kanäle ist unvollständig
damage-too-long = komprimierte Daten sind länger als angegeben
damage-short-header = ein Header ist kürzer als angegeben
damage-opensignals = der OpenSignals-Header beschreibt ihre Spalten nicht
damage-openbci = ihre Spalten stehen nicht in der Reihenfolge von OpenBCI
damage-chunk = ein Datenabschnitt ist defekt
damage-xml = ihr XML ist defekt
damage-c3d = ihre Parameter passen nicht zu ihren Frames
damage-workbook = ein Tabellenblatt lässt sich nicht einlesen

expected-number = eine einzelne positive Zahl
expected-blocks = für jeden Kanal und Block ein Abschnitt von `data` mit seiner Rate
expected-signals = ein Cell-Array aus gleich langen Signalen
expected-movements = Abtastwerte × `nCh` Kanäle × `nM` Bewegungen
expected-description = eine Textzeile für jede Spalte von `Data`

unsupported-password = ein Archiv mit Passwort oder ungewöhnlicher Komprimierung
unsupported-otbiolab = ein Archiv des ersten OTBioLab oder eines ohne seine Beschreibung
unsupported-workbook = eine Arbeitsmappe im OpenDocument- oder Binärformat
unsupported-office = ein Office-Dokument
unsupported-gzip = ein gzip-Archiv
unsupported-seven-zip = ein 7-Zip-Archiv
unsupported-rar = ein RAR-Archiv
unsupported-pdf = ein PDF-Dokument
unsupported-sound = eine Audio- oder Videodatei
unsupported-tdms = eine TDMS-Datei
unsupported-parquet = eine Parquet-Tabelle
unsupported-poly5 = eine Poly5-Datei von TMSi
unsupported-hpf = eine HPF-Datei aus Delsys EMGworks
unsupported-spike2 = eine Spike2-Datendatei
unsupported-acq = eine ACQ-Datei aus Biopac AcqKnowledge
unsupported-labchart = ein LabChart-Dokument
unsupported-brain-vision = ein Teil einer BrainVision-Aufnahme
unsupported-qualisys = eine Projektdatei aus Qualisys Track Manager
unsupported-vicon = eine Vicon-Rohaufnahme
unsupported-wfdb = ein WFDB-Datensatz in Segmenten oder in einem komprimierten oder 10-Bit-Format
unsupported-gdf = eine GDF-Datei
unsupported-pickle = eine Pickle-Datei aus Python
unsupported-lfs = ein Verweis von Git LFS auf eine Datei

remedy-as-csv = speichern Sie das Tabellenblatt als CSV oder xlsx
remedy-unpack = entpacken Sie die Datei zuerst
remedy-unpack-or-own = entpacken Sie die Datei zuerst, oder öffnen Sie, falls sie für openhdemg erstellt wurde, stattdessen die Aufnahme oder die gespeicherten Einheiten
remedy-export = exportieren Sie die Daten als EDF, MAT oder CSV aus dem Programm, das sie aufgenommen hat
remedy-pandas = laden Sie die Datei mit pandas und speichern Sie sie mit to_csv
remedy-poly5 = wandeln Sie die Datei mit der Python- oder MATLAB-Schnittstelle von TMSi in EDF oder MAT um
remedy-hpf = exportieren Sie die Datei mit dem Delsys File Utility als CSV oder MAT
remedy-spike2 = exportieren Sie die Datei in Spike2 als MATLAB-Daten
remedy-acq = speichern Sie die Daten in AcqKnowledge als MATLAB- oder Textdatei, oder wandeln Sie sie mit acq2txt von bioread um
remedy-labchart = exportieren Sie die Daten in LabChart als MATLAB- oder Textdatei
remedy-mne = laden Sie die Daten mit MNE-Python und exportieren Sie sie als EDF
remedy-c3d = exportieren Sie die Daten als C3D aus dem Programm, das sie aufgenommen hat
remedy-wfdb = wandeln Sie die Daten mit wfdb2mat oder mit2edf von WFDB um
remedy-otbiolab = öffnen Sie die Datei in OTBioLab+ und exportieren Sie sie als MAT
remedy-numpy = speichern Sie das Array mit numpy.save
remedy-lfs = holen Sie die Datei selbst mit git lfs pull

limit-channels = Kanäle
limit-events = Ereignisse
contents-annotations = Annotationen
contents-markers = Marker ohne analogen Kanal
contents-empty-sheets = Tabellenblätter ohne Zahlen

limit-samples = Abtastwerte in allen Kanälen zusammen
limit-resampled = Abtastwerte, sobald ihre Kanäle dieselbe Rate haben
limit-parts = einzelne Teile
limit-nesting = Verschachtelungsebenen
limit-piece = Bytes an einem Stück
limit-unpacked = Bytes nach dem Entpacken

names-nothing = nichts
names-all = { $shown }
names-first = { $shown } und { $more } mehr

cause-many-axes = `{ $name }` hat mehr als zwei Achsen; speichern Sie die Daten als Matrix der Form Abtastwerte × Kanäle
cause-bids-name = „{ $name }“ ist in BIDS kein gültiger Name für eine Person oder Aufgabe; verwenden Sie nur Buchstaben und Ziffern
cause-edf-digits = in { $names } gibt es Werte mit mehr als sieben Stellen, die EDF nicht darstellen kann; speichern Sie als MAT oder CSV
cause-edf-channels = es sind zu viele Kanäle für EDF; speichern Sie als MAT oder CSV
cause-units-alone = { $format } speichert das EMG zusammen mit seinen Einheiten; geben Sie auch deren Aufnahme an
cause-zip-size = die Aufnahme ist zu lang für ein Zip-Archiv; wandeln Sie sie mit dem Befehl myosyn um
cause-unknown-grid = „{ $code }“ ist keine bekannte Elektrodenmatrix; geben Sie eine von { $known } an, Zeilen und Spalten wie in 16x4, oder none
cause-large-grids = die Elektrodenmatrizen haben { $electrode_count } Elektroden, und die Datei hat { $channel_count } { $channel_count ->
    [one] EMG-Kanal
   *[other] EMG-Kanäle
}; wählen Sie kleinere oder weniger Elektrodenmatrizen
cause-unknown-signal = das Archiv hat keine solche Signaldatei; geben Sie eine von diesen an: { $names }
cause-unknown-sheet = die Arbeitsmappe hat kein solches Tabellenblatt; geben Sie eines von diesen an: { $names }
cause-file-names = das Muster „{ $pattern }“ findet in { $name } keine Bewegung; schreiben Sie den Namen mit {"{"}motion{"}"} an der Stelle der Bewegung und mit * für alles, was sich sonst ändert
cause-unknown-encoding = „{ $label }“ ist keine bekannte Zeichenkodierung; geben Sie eine wie windows-1251 oder shift_jis an
cause-unknown-rest = kein Label lautet „{ $wanted }“; wählen Sie für die Ruhe eines von diesen: { $labels }
cause-no-events = die Datei hat keine Ereignisse, aus denen sich Labels entnehmen lassen; geben Sie einer Spalte die Rolle label
cause-unknown-column = es gibt keine Spalte „{ $wanted }“; geben Sie eine Nummer von 1 bis { $count } oder einen Namen aus der Datei an
cause-empty-streams = leere Streams oder Marker-Streams: { $names }

file-warning-legacy-table = die Datei ist nicht in Unicode und wurde als westeuropäisch gelesen; falls Namen falsch aussehen, speichern Sie sie als CSV UTF-8
file-warning-movement-length = Jede Bewegung dauert { FIXED($trial_s, 2) } s, aber `nR`, `cT` und `rT` ergeben { FIXED($planned_s, 2) } s; prüfen Sie, ob die Labels zum Signal passen.
file-warning-orientation = Die Matrix wurde als { $fewer } { $fewer ->
    [one] Kanal
   *[other] Kanäle
} mit { $more } { $more ->
    [one] Abtastwert
   *[other] Abtastwerten
} gelesen; falls es umgekehrt ist, geben Sie an, wo die Kanäle stehen.
file-warning-unknown-channels = channels.tsv nennt { $names }, aber die Aufnahme hat keinen solchen Kanal.
file-warning-bad-channels = channels.tsv führt { $names } als fehlerhaft auf.
file-warning-unit-conflict = channels.tsv nennt die Maßeinheit { $listed }, die Aufnahme aber { $own }; verwendet wird { $own }.
file-warning-bad-sidecar = { $name } ist kein gültiges JSON und wird ausgelassen.
file-warning-rate-conflict = Die Begleitdatei nennt { $listed_hz } Hz, die Aufnahme aber { $own_hz } Hz; verwendet werden { $own_hz } Hz.
file-warning-lost-packets = Mindestens { $count } { $count ->
    [one] Paket ist
   *[other] Pakete sind
} verloren gegangen.
file-warning-stray-bytes = { $count } { $count ->
    [one] überzähliges Byte zwischen den Paketen wurde
   *[other] überzählige Bytes zwischen den Paketen wurden
} übersprungen.
file-warning-unscaled = Der Header nennt für { $names } keinen brauchbaren Wertebereich, daher werden die gespeicherten Zahlen unskaliert verwendet.
file-warning-fewer-records = Die Datei ist bei { FIXED($end_s, 3) } s abgeschnitten: Sie enthält { $held } { $held ->
    [one] vollständigen Datensatz
   *[other] vollständige Datensätze
} statt der im Header angekündigten { $promised }; was vorhanden ist, wird verwendet.
file-warning-more-records = Die Datei geht nach { $promised ->
    [one] dem { $promised } Datensatz, den
   *[other] den { $promised } Datensätzen, die
} ihr Header zählt, noch weiter; alles nach { FIXED($end_s, 3) } s wird ausgelassen.
file-warning-cut-record = Der letzte Datensatz ist bei { FIXED($end_s, 3) } s abgeschnitten und wird ausgelassen.
file-warning-padding = Der letzte Datensatz ist mit { $padding } { $padding ->
    [one] Kopie
   *[other] Kopien
} des letzten Abtastwerts aufgefüllt, markiert als { $mark }.
file-warning-gaps-written = EDF kennt kein NaN, daher werden die Lücken in { $names } als Randwert des Wertebereichs geschrieben.
file-warning-rounded = Bei { $bits } Bit pro Abtastwert werden die Werte um bis zu { $amount } gerundet, am stärksten in { $name }; MAT und CSV speichern sie exakt.
file-warning-rate-rounded = EDF kann { $rate_hz } Hz nicht exakt darstellen, daher hat die Datei { FIXED($written_hz, 6) } Hz.
file-warning-relabelled = EDF-Bezeichnungen müssen eindeutig sein und fassen 16 ASCII-Zeichen, daher lauten sie für { $names } nun { $labels }.
file-warning-units-shortened = EDF fasst 8 ASCII-Zeichen pro Maßeinheit, daher steht dort { $written } für { $units }.
file-warning-grids-lost = Dieses Format hat keinen Platz für die Anordnung der Elektrodenmatrizen; in MAT und BIDS bleibt sie erhalten.
file-warning-units-lost = Die motorischen Einheiten in der Datei werden nicht mitgeschrieben; exportieren Sie sie als Einheiten.
file-warning-bridged = Abtastwerte, die NaN oder unendlich sind (insgesamt { $missing_count }, der erste bei { FIXED($time_s, 3) } s, Abtastwert { $first_sample } von Kanal { $channel }), wurden mit geraden Linien überbrückt; falls die Lücken lang sind, nehmen Sie erneut auf oder schneiden Sie sie heraus.
file-warning-missing-tracks = Im Archiv fehlen die Abtastwerte von { $names }.
file-warning-undescribed-traces = Das Archiv gibt nicht an, was in { $names } steht; drei Kurven werden als gemessene Kraft, ausgeführter Verlauf und Zielverlauf gedeutet, in dieser Reihenfolge.
file-warning-short-traces = Das EMG geht nach dem Ende von { $names } weiter, daher wird dort der jeweils letzte Wert gehalten.
file-warning-bad-markers = Marker in { $name } können nicht gelesen werden und werden ausgelassen.
file-warning-unattributed = Das Archiv gibt für { $names } keine zugehörige Messung an, daher wird das ausgelassen; exportieren Sie die Messung aus OTBioLab+ als MAT, um es zu behalten.
file-warning-cut-sample = { $name } endet mitten in Abtastwert { $sample_count }, der ausgelassen wird; falls die Kurven wie Rauschen aussehen, exportieren Sie die Aufnahme als MAT.
file-warning-acquisitions = Das Archiv enthält mehrere Messungen ({ $names }), und die erste wird verwendet.
file-warning-decimal-point = Der Punkt in „{ $cell }“ in Zeile { $line } wird als Dezimalpunkt gelesen; falls er Tausender abtrennt, geben Sie das Komma als Dezimalzeichen an.
file-warning-legacy-text = Die Datei ist nicht in Unicode und wurde als westeuropäisch gelesen; falls Namen falsch aussehen, geben Sie ihre Zeichenkodierung an.
file-warning-title = Zeile { $line } wurde als Titel gedeutet und nicht als Abtastwerte.
file-warning-counting-header = Zeile { $line } zählt nur aufwärts und wurde als Kopfzeile gedeutet.
file-warning-wide = Die Tabelle ist breiter als lang, daher wurde { $row_count ->
    [one] ihre einzige Zeile
   *[other] jede ihrer { $row_count } Zeilen
} als Kanal gelesen; falls das falsch ist, geben Sie an, wo die Kanäle stehen.
file-warning-section = In Zeile { $number } beginnt ein weiterer Abschnitt, der ausgelassen wird.
file-warning-blocks = Die Datei enthält { $count } Datenblöcke, den zweiten ab Zeile { $line }; sie werden aneinandergefügt.
file-warning-other-block = Der Block, der etwa bei Zeile { $line } beginnt, hat andere Kanäle oder eine andere Rate und wird mit allem, was folgt, ausgelassen; exportieren Sie ihn als eigene Datei.
file-warning-remarks = Zeilen ohne Abtastwerte werden übersprungen (insgesamt { $count }, zuerst Zeile { $line }).
file-warning-numbers-in-text = Spalte { $number } enthält Text wie „{ $cell }“ und ist kein Kanal; falls diese Zahlen Abtastwerte sind, speichern Sie jede in einer eigenen Zelle.
file-warning-joined-blocks = Die Datei enthält { $count } Datenblöcke; sie werden aneinandergefügt.
file-warning-blocks-left-out = Block { $number } hat andere Kanäle, Maßeinheiten oder Raten und wird mit allem, was folgt, ausgelassen; exportieren Sie ihn als eigene Datei.
file-warning-sheets = Gelesen wird das Tabellenblatt { $name }; um ein anderes zu lesen ({ $names }), wählen Sie es als Variable.
file-warning-chosen-variable = { $name } wird als EMG gedeutet; falls das EMG in einer anderen Variablen steht ({ $names }), wählen Sie diese.
file-warning-checksum = Die Abtastwerte in { $names } passen nicht zur Prüfsumme im Header; die Datei ist vielleicht beschädigt oder gehört zu einem anderen Header.
file-warning-files-left-out = Ausgelassen wird, was keine lesbare Aufnahme ist: { $names }.
file-warning-joined-files = { $file_count } Dateien werden aneinandergefügt.
file-warning-unlabelled-files = { $file_count } Dateien werden aneinandergefügt. Falls ihre Namen sagen, welche Bewegung sie jeweils enthalten, geben Sie ein Muster für die Namen an, etwa {"{"}motion{"}"}_*.
file-warning-labelled-files = { $file_count } Dateien werden anhand ihrer Namen als Wiederholungen von { $motion_count } { $motion_count ->
    [one] Bewegung
   *[other] Bewegungen
} zusammengefügt: { $name } ist Bewegung { $motion }. Falls das falsch ist, geben Sie ein Muster für die Namen an, etwa {"{"}motion{"}"}_*.
file-warning-in-file = In { $name }: { $warning }
file-warning-cut-file = Die Datei ist abgeschnitten und hat weniger Abtastwerte, als ihr Header ankündigt.
file-warning-cut-line = Zeile { $last_line }, die letzte, ist abgeschnitten und wird ausgelassen.
file-warning-short-lines = Einige Zeilen haben zu wenige Zellen (insgesamt { $count }, zuerst Zeile { $line }); ihre letzten Zellen gelten als leer.
file-warning-zeros = Zeile { $line } enthält nur Nullen und zählt als Abtastwert 0; löschen Sie sie, falls sie für die Kopfzeile steht.
file-warning-mixed-units = Die EMG-Kanäle haben verschiedene Maßeinheiten ({ $units }) und werden unverändert verwendet.
file-warning-resampled = Die Abtastwerte von { $names } werden auf die { $rate_hz } Hz des schnellsten EMG umgerechnet.
file-warning-held = Die Daten von { $names } enden vor dem übrigen EMG, daher wird der letzte Wert gehalten.
file-warning-silent-rest = Das Label „{ $label }“ wird als Ruhe gedeutet, weil die Muskeln dabei still und bei den anderen aktiv sind. Falls das falsch ist, geben Sie an, welches Label die Ruhe ist (--rest).
file-warning-loud-rest = Was als Ruhe gilt, ist eine deutliche Anspannung, und bei „{ $label }“ sind die Muskeln still. Prüfen Sie, ob die Labels zum Signal passen, oder geben Sie an, welches Label die Ruhe ist (--rest).
file-warning-moved-zero = Die Ruhe hat immer die Nummer 0, daher erhält Bewegung 0 der Datei die Nummer { $label }.
file-warning-stray-labels = `{ $name }` hat { $count ->
    [one] eine abweichende Zelle bei Abtastwert { $sample }; sie hat
   *[other] { $count } abweichende Zellen, die erste bei Abtastwert { $sample }; sie haben
} das benachbarte Label erhalten.
file-warning-numbered-words = Die Bewegungen werden in alphabetischer Reihenfolge ab 1 nummeriert, mit 0 für Ruhe: { $words }.
file-warning-shared-role = Mehrere Spalten haben die Rolle { $role }, und `{ $name }` wird verwendet.
file-warning-gaps = Einige Abtastwerte sind leer, NaN oder unendlich (insgesamt { $count }, der erste bei { $time }Abtastwert { $sample } von { $name }).
file-warning-gap-time = { FIXED($time_s, 3) } s,{ " " }
file-warning-cut-column = Die Datei ist abgeschnitten: { $name } endet nach { $count } der { $promised } Abtastwerte, die der Header ankündigt.
file-warning-fitted-labels = `{ $name }` hat { $count } { $count ->
    [one] Wert
   *[other] Werte
} für { $sample_count } Abtastwerte und wurde am Ende angepasst.
file-warning-recast = Den Werten nach ist { $name } kein Signal und hat die Rolle { $role }; falls das falsch ist, vergeben Sie eine andere.
file-warning-unplaced = Die Daten von { $names } ließen sich nicht zuordnen und werden als Zusatzdaten behalten; falls das falsch ist, vergeben Sie eine andere Rolle.
file-warning-standby = Die Daten von { $names } werden als EMG verwendet, da die Datei nichts als EMG kennzeichnet; prüfen Sie, ob dies die richtige Datei ist.
file-warning-misnamed = Die Daten von { $names } werden als EMG verwendet, da sie zwar wie eine Zeit oder ein Zähler benannt sind, aber wie ein Signal schwanken; falls das falsch ist, vergeben Sie eine andere Rolle.
file-warning-blank = Die Daten von { $names } werden ausgelassen, da sie sich nie ändern; damit eine ausgefallene Elektrode ihren Platz behält, geben Sie ihr die Rolle emg.
file-warning-axes = { $names } sind wie die Achsen eines Sensors benannt und werden als Bewegungsdaten behalten; falls sie EMG sind, geben Sie ihnen diese Rolle.
file-warning-accelerometer = { $names } zeigen zusammen die Schwerkraft und werden als Beschleunigungssensor behalten; falls sie EMG sind, geben Sie ihnen diese Rolle.
file-warning-not-emg = Die Daten von { $names } werden als Zusatzdaten behalten, da sie sich für EMG zu selten oder zu langsam ändern; falls das falsch ist, vergeben Sie die Rolle emg.
file-warning-like-emg = Die Daten von { $names } werden ebenfalls als EMG verwendet, da sie den so benannten Spalten ähneln; falls das falsch ist, vergeben Sie eine andere Rolle.
file-warning-doubted = Die Daten von { $names } werden wegen ihres Namens oder Platzes als EMG verwendet, obwohl sie sich selten oder langsam ändern; falls das keine defekte Elektrode ist, vergeben Sie eine andere Rolle.
file-warning-not-rising = Die Werte von { $names } sollten wie eine Zeit oder ein Zähler ansteigen, tun es aber nicht; falls es ein Signal ist, geben Sie ihm diese Rolle.
file-warning-empty = Ausgelassen wird, was keine Werte hat: { $names }.
file-warning-places = { $shown }
file-warning-first-places = { $shown } sowie an { $more } weiteren { $more ->
    [one] Stelle
   *[other] Stellen
}
file-warning-time-unit = Die Maßeinheit von { $name } ist unklar; geben Sie sie oder die Rate an.
file-warning-milliseconds = { $name } steigt jeweils um 1 und wurde als Millisekunden gelesen; falls damit Abtastwerte gezählt werden, geben Sie die Rate an.
file-warning-stamp-rate = Die Zeitstempel ergeben { $measured_hz } Hz, verwendet werden aber { $used_hz } Hz; vielleicht fehlen Abtastwerte, oder die Rate ist falsch.
file-warning-uneven-stamps = Die Zeitstempel sind ungleichmäßig, im Mittel { $measured_hz } Hz; für die Abtastwerte werden gleiche Abstände angenommen.
file-warning-time-gaps = Die Aufnahme hat Lücken, über die hinweg ihre Abtastwerte aneinandergefügt werden: { $places }.
file-warning-time-gap = { FIXED($lost_s, 4) } s vor Abtastwert { $sample }
file-warning-restarts = Die Zeit springt { $places } zurück; die Abtastwerte bleiben in der Reihenfolge der Datei.
file-warning-restart = bei Abtastwert { $sample }
file-warning-given-rate = Die Datei nennt { $stated_hz } Hz; verwendet werden die von Ihnen angegebenen { $given_hz } Hz.
file-warning-skips = Der Zähler in Spalte { $column } springt, es fehlen also Abtastwerte: { $places }.
file-warning-skip = { $count } vor Abtastwert { $sample }
file-warning-cut-chunk = Die Datei ist im Datenabschnitt bei Byte { $byte } abgeschnitten, nach { $sample_count } Abtastwerten; diese werden verwendet.

## decomposition

decomposition-error-too-few-channels = zu wenige EMG-Kanäle, um motorische Einheiten zu finden ({ $usable } in einer Elektrodenmatrix brauchbar, { $needed } nötig); nehmen Sie mit einer hochauflösenden Elektrodenmatrix auf oder verwenden Sie Muskelsynergien
decomposition-error-rate-too-low = eine Abtastrate von { $sample_rate_hz } Hz ist zu niedrig, um motorische Einheiten zu finden ({ $needed_hz } Hz nötig); nehmen Sie mit mindestens 2000 Hz auf oder verwenden Sie Muskelsynergien
decomposition-error-rate-too-high = eine Abtastrate von { $sample_rate_hz } Hz ist zu hoch für die Zerlegung (höchstens { $limit_hz } Hz); rechnen Sie die Aufnahme auf etwa 2000 Hz um
decomposition-error-envelope = das Signal ist eine Hüllkurve und enthält daher keine Aktionspotenziale; nehmen Sie Roh-EMG auf oder verwenden Sie Muskelsynergien
decomposition-error-too-short = die Aufnahme ist zu kurz, um motorische Einheiten zu finden ({ FIXED($duration_s, 1) } s, { $needed_s } s nötig); nehmen Sie eine Anspannung von mindestens 20 s auf
yield-limit-noise = Rauschen begrenzt die Zahl der motorischen Einheiten: Das Signal liegt { FIXED($ratio_db, 0) } dB darüber, und für eine gute Ausbeute sind mindestens { $needed_db } dB nötig. Reinigen Sie die Haut, prüfen Sie das Gel und die Referenzelektrode und halten Sie Abstand von Netzteilen.
yield-limit-clipping = Übersteuerung begrenzt die Zahl der motorischen Einheiten: { FIXED($percent, 1) } % der Abtastwerte liegen an der Grenze des Verstärkers. Verringern Sie die Verstärkung oder spannen Sie weniger stark an.
yield-limit-channels = Die Zahl der Kanäle begrenzt die Zahl der motorischen Einheiten: In einer Elektrodenmatrix funktionieren nur { $count }. Eine Matrix mit 64 funktionierenden Kanälen unterscheidet mehr Einheiten.
yield-limit-rate = Die Abtastrate von { $sample_rate_hz } Hz begrenzt die Zahl der motorischen Einheiten. Nehmen Sie mit mindestens 2000 Hz auf.
yield-limit-duration = Die kurze Anspannung von etwa { $duration_s } s begrenzt die Zahl der motorischen Einheiten. Halten Sie eine gleichmäßige Anspannung mindestens 20 s lang.
yield-limit-unknown = Es wurden nur wenige motorische Einheiten gefunden, obwohl Rauschen, Übersteuerung und die Zahl der Kanäle das nicht erklären. Setzen Sie die Elektrodenmatrix mittig auf den Muskelbauch und halten Sie eine leichte, gleichmäßige Anspannung, ohne das Gelenk zu bewegen.

model-error = die gespeicherten motorischen Einheiten sind beschädigt ({ $problem }); zerlegen oder kalibrieren Sie erneut

model-damage-filter-length = unmögliche Filterlänge
model-damage-sample-rate = unmögliche Abtastrate
model-damage-channel-count = zu viele Kanäle
model-damage-channel = ein Kanal existiert nicht
model-damage-weights = die Kanalgewichte sind unvollständig
model-damage-unit-count = unmögliche Anzahl von Einheiten
model-damage-background = der Hintergrund ist unvollständig
model-damage-filter = ein Filter oder eine Wellenform ist unvollständig

edit-error = Änderung { $number } nennt eine Entladungsfolge, einen Kanal oder einen Abtastwert, die es nicht gibt; korrigieren Sie die Änderung oder zerlegen Sie erneut

inspection-error-no-grid = von der Elektrodenmatrix der Einheit { $unit } ist zu wenig übrig; nehmen Sie einige Kanäle wieder hinzu oder löschen Sie die Einheit
inspection-error-empty = Einheit { $unit } hat keine Entladungen, aus denen sich lernen lässt; machen Sie die letzte Änderung rückgängig oder löschen Sie die Einheit

editing-error-other-recording = die Einheiten stammen aus { $wanted_samples } Abtastwerten von { $wanted_channels } { $wanted_channels ->
    [one] Kanal
   *[other] Kanälen
}, und diese Aufnahme hat { $found_samples } von { $found_channels }; verwenden Sie die Aufnahme, die zerlegt wurde
editing-error-other-rate = die Zeiten der Einheiten beruhen auf { $wanted_hz } Hz, die dieser Aufnahme auf { $found_hz } Hz; verwenden Sie die Aufnahme, die zerlegt wurde, mit derselben Rate gelesen
editing-error-other-trains = diese Entladungsfolgen passen nicht zu dieser Aufnahme und ihren Einheiten; verwenden Sie eine Datei, die aus dieser Aufnahme erstellt wurde
editing-error-other-signal = diese Aufnahme zeigt die Einheiten nicht bei ihren Entladungen, sie ist also eine andere, ist zeitlich verschoben oder hat ihre Kanäle in anderer Reihenfolge; verwenden Sie die Aufnahme, die zerlegt wurde, oder führen Sie myosyn decode aus, um die Einheiten in dieser zu verfolgen

measure-error-bad-limit = „{ $text }“ ist kein Grenzwert; schreiben Sie eine Kenngröße, >= oder <= und eine Zahl, wie in silhouette>=0.9
measure-error-unknown-measure = es gibt keine Kenngröße „{ $name }“; wählen Sie eine von diesen: { $names }
measure-error-bad-plateau = das Plateau muss mindestens 1 s dauern und innerhalb der { FIXED($duration_s, 1) } s der Aufnahme liegen; geben Sie einen anderen Anfang oder ein anderes Ende an
measure-error-none-kept = keine Einheit erfüllt den Filter; lockern Sie ihn und achten Sie darauf, dass die Einheiten validiert sind und ihre Aufnahme vorliegt, falls er das erfordert
measure-warning-no-plateau = Es wurde kein gleichmäßiger Abschnitt von 3 s gefunden, daher wird nichts auf einem Plateau gemessen; falls es eines gibt, geben Sie seinen Anfang und sein Ende an.
measure-warning-no-coherence = Es gibt keinen Kohärenzwert: Dafür braucht es ein Plateau von 3 s und genug Einheiten für zwei Gruppen, die darin durchgehend feuern.
measure-warning-no-grid = Die Anordnung der Elektroden ist unbekannt, daher gibt es weder Leitungsgeschwindigkeit noch differenzielle Amplitude; geben Sie die Elektrodenmatrix bei jedem Öffnen der Aufnahme an.
measure-warning-no-values = Keine Einheit hat einen Wert für „{ $name }“, daher erfüllt keine diesen Grenzwert.
measure-warning-not-validated = Die Einheiten wurden nicht validiert, daher erfüllt keine einen Grenzwert für die Zwei-Quellen-Übereinstimmung.

tracking-error-unlike = die beiden Aufnahmen unterscheiden sich in ihren Kanälen oder ihrer Rate; gleichen Sie Aufnahmen von denselben Elektrodenmatrizen ab

## kinematics

import-error-doubled = die Spalten { $first } und { $second } stehen für dasselbe; entfernen Sie eine oder benennen Sie sie um
import-error-missing-axis = für { $marker } fehlt eine der Spalten x, y und z; ergänzen Sie sie oder entfernen Sie die anderen
import-error-no-palm = das Koordinatensystem der Handfläche braucht palm_thumb, palm_little und palm_top, in jedem Versuch sichtbar und nicht auf einer Linie; korrigieren Sie diese Marker, oder entfernen Sie sie und geben Sie die Fingerspitzen im Koordinatensystem der Handfläche an
import-error-blank = in Zeile { $line } fehlt { $column }; tragen Sie den Wert ein oder entfernen Sie die Zeile
import-error-backwards = der Wert für { $column } in Zeile { $line } liegt nicht nach dem vorherigen; ordnen Sie die Zeilen und unterscheiden Sie die Versuche in einer Spalte namens trial
import-error-one-row = der Versuch in Zeile { $line } hat nur diese Zeile; geben Sie ihm mindestens zwei, alle mit denselben Werten für trial und condition
import-error-no-motor = der Versuch ab Zeile { $line } hat keine Motorposition; tragen Sie sie ein oder entfernen Sie den Versuch
import-error-motor-outside = der Motor zeigt in Zeile { $line } den Wert { $reading }, der außerhalb seines Bereichs liegt; geben Sie seine Werte bei offener und geschlossener Hand als Motorbereich an
import-error-unknown-range = die Spalte { $column } sagt nicht, wie weit der Motor fahren kann; geben Sie seine Werte bei offener und geschlossener Hand als Motorbereich an
import-error-empty-range = ein Motorbereich braucht zwei verschiedene Zahlen; geben Sie die Werte bei offener und geschlossener Hand an
import-error-command-outside = der Befehl in Zeile { $line } liegt nicht zwischen 0 und 1; spielen Sie die Aufnahme erneut ab
import-error-other-recording = die Befehle enden bei Abtastwert { $last }, aber die Aufnahme hat { $count } Abtastwerte; geben Sie die Aufnahme an, die abgespielt wurde
import-error-no-cues = die Aufnahme gibt keine Bewegung vor; geben Sie eine mit restimulus-Labels an
import-error-unknown-motion = die Aufnahme gibt Bewegung { $label } nie vor; wählen Sie eines ihrer Labels

measure-error-no-trials = kein Versuch wurde abgeschlossen; lassen Sie mindestens einen bis zum Ende laufen
measure-error-nothing-to-measure = es gibt weder eine Motorposition noch eine natürliche Hand zum Vergleich; ergänzen Sie eine Spalte motor oder geben Sie die Datei der natürlichen Hand an
measure-error-no-motor = die Wiederholgenauigkeit wird an der Position des Motors gemessen; ergänzen Sie eine Spalte motor
measure-error-too-few-strokes = der Motor durchläuft kein Zehntel seines Bereichs je zweimal beim Schließen und beim Öffnen; nehmen Sie mindestens zwei ganze Zyklen auf und prüfen Sie, ob sich die Hand bewegt
measure-error-missing-fingertips = kein Versuch der { $hand ->
    [native] natürlichen
   *[artificial] künstlichen
} Hand hat alle fünf Fingerspitzen; geben Sie x, y und z für thumb, index, middle, ring und little an
measure-error-unpaired = zu keinem Versuch gibt es einen gleichnamigen in der Datei der natürlichen Hand; benennen Sie die Versuche gleich oder geben Sie für alle einen einzigen Versuch der natürlichen Hand an

header-remedy-commands = geben Sie das Ergebnis von `myosyn replay` an, mit sample und motor_1
header-remedy-trajectories = die Kopfzeile braucht time_s sowie motor oder Fingerspitzen wie index_x_mm, index_y_mm und index_z_mm

assessment-warning-run-ended = der Durchlauf endete nach { $ended } von { $count } { $count ->
    [one] Versuch
   *[other] Versuchen
}
assessment-warning-short-cues = Vorgaben, die kürzer als ein Steuerschritt sind, werden ausgelassen: { $short_count }
assessment-warning-unused-columns = nicht verwendete Spalten: { $has_more ->
    [true] { $named } und weitere
   *[false] { $named }
}
assessment-warning-interpolated = fehlende Werte wurden interpoliert: insgesamt { $count }, über höchstens { FIXED($longest_s, 2) } s
assessment-warning-little-travel = der Motor verlässt kaum die offene Stellung; prüfen Sie seine Maßeinheit und den Motorbereich
assessment-warning-unseen-marker = der Marker { $name } ist in Versuch { $trial } und in { $others } weiteren nie zu sehen
assessment-warning-small-hand = die Hand ist zu klein für Millimeter; falls sie in einer anderen Maßeinheit vorliegt, lassen Sie die Spaltennamen der Fingerspitzen auf _cm oder _m enden
assessment-warning-trials-left-out = die Ähnlichkeit lässt { $left_out } der Versuche aus, weil eine Fingerspitze oder ein eindeutiger gleichnamiger Versuch der natürlichen Hand fehlt
assessment-warning-no-activation = kein Versuch hat die Hand aktiviert, daher gibt es keinen Ähnlichkeitswert
assessment-warning-unlike = die Hände sind sehr verschieden; prüfen Sie, ob beide im Koordinatensystem der Handfläche angegeben sind und ob die natürliche eine linke Hand ist
assessment-warning-speed-limit = die Geschwindigkeitsgrenze beschränkt { $count } der Geschwindigkeiten: ab { $steps } Schritten pro Aktualisierung laufen sie mit { FIXED($limit, 0) }
assessment-warning-closing-limit = die Schließgrenze beschränkt die Messfahrt auf { FIXED($percent, 0) } % des Bereichs
assessment-warning-sweep-ended = die Messfahrt endete nach { $ended } von { $count } Zyklen
assessment-warning-already-closed = die Hand war zu Beginn von { $closed_count } der { $count } Versuche schon zu einem Viertel geschlossen, und diese werden ausgelassen; öffnen Sie die Hand zwischen den Versuchen
assessment-warning-native = natürliche Hand: { $warning }

## control

calibration-error-no-motions = die Aufnahme hat keine Bewegungslabels zum Kalibrieren; geben Sie der Spalte, die sie enthält, die Rolle label (--role), entnehmen Sie sie den Ereignissen (--events-as-labels) oder speichern Sie für jeden Abtastwert ein `restimulus`-Label, mit 0 für Ruhe
calibration-error-no-rest = die Aufnahme enthält keine Ruhe, mit der sich die Bewegungen vergleichen lassen; geben Sie an, welches Label die Ruhe ist (--rest), oder nehmen Sie einige Sekunden mit dem Label 0 auf
calibration-error-too-short = Bewegung { $label } wird nie eine halbe Sekunde lang gehalten; nehmen Sie sie erneut einige Sekunden lang auf
calibration-error-named-too-short = „{ $name }“ wird nie eine halbe Sekunde lang gehalten; nehmen Sie die Bewegung erneut einige Sekunden lang auf
calibration-error-too-many-motions = die Aufnahme hat { $count } verschiedene Labels, zu viele, um Bewegungen zu sein; prüfen Sie `restimulus`
calibration-error-no-channels = kein Kanal liefert ein brauchbares Signal; prüfen Sie die Elektroden und nehmen Sie erneut auf
calibration-error-unknown-motion = Bewegung { $label } ist nicht in der Kalibrierung enthalten; wählen Sie eines ihrer Labels
calibration-error-place = die Position einer Handhaltung besteht aus zwei Motorbefehlen; geben Sie für jeden einen Wert von 0 bis 1 an
calibration-error-missing-motion = Bewegung { $label } fehlt in der Aufnahme; nehmen Sie sie auf oder lassen Sie sie weg
calibration-error-missing-part = Bewegung { $part }, ein Teil von Kombination { $label }, fehlt in der Aufnahme; nehmen Sie sie auf oder lassen Sie die Kombination weg
calibration-error-combination = Kombination { $label } lässt sich nicht von den anderen unterscheiden; geben Sie ihr ein eigenes Label über 0 und mindestens zwei verschiedene Teile, die so keine andere hat
calibration-error-combination-text = eine Kombination besteht aus einem neuen Label und den Labels oder Namen ihrer Teile; schreiben Sie sie wie in 8=1+5
calibration-error-one-motion = die Steuerung mit zwei Messstellen braucht eine Bewegung, die die Hand schließt, und eine, die sie öffnet, aber nur Bewegung { $label } ist aufgenommen; nehmen Sie eine zweite auf
calibration-error-one-named-motion = die Steuerung mit zwei Messstellen braucht eine Bewegung, die die Hand schließt, und eine, die sie öffnet, aber nur „{ $name }“ ist aufgenommen; nehmen Sie eine zweite auf
calibration-error-one-channel = diese Methode braucht zwei funktionierende Kanäle, und das Signal hat nur einen; prüfen Sie die Elektroden oder verwenden Sie Muskelsynergien
calibration-error-sites = die beiden Messstellen müssen verschiedene, funktionierende Kanäle sein; wählen Sie ein Paar aus der Messstellensuche
calibration-error-threshold = eine Schwelle ist ein Anteil der stärksten Anspannung; geben Sie einen Wert von 1 % bis 90 % an
calibration-error-vectors = diese Tabelle der Modifikationsvektoren gilt wie in der Publikation für { $singles } { $singles ->
    [one] Einzelbewegung
   *[other] Einzelbewegungen
} und { $combined } kombinierte; kalibrieren Sie diese oder verwenden Sie angepasste Vektoren
calibration-error-no-shared-motion = die Aufnahme enthält keine der Bewegungen aus der Kalibrierung; nehmen Sie Ruhe und zwei davon auf, unter denselben Namen oder Nummern
calibration-error-no-examples = diese Kalibrierung enthält keine Beispiele zum Anpassen; kalibrieren Sie erneut

pipeline-error-channel-count = die Kalibrierung gilt für { $calibrated } { $calibrated ->
    [one] Kanal
   *[other] Kanäle
}, aber dieses Signal hat { $found }; verwenden Sie dieselben Elektroden oder kalibrieren Sie erneut
pipeline-error-sample-rate = die Kalibrierung gilt für { $calibrated_hz } Hz, aber dieses Signal hat { $found_hz } Hz; nehmen Sie mit derselben Rate auf oder kalibrieren Sie erneut
pipeline-error-damaged = die Kalibrierung ist beschädigt; stellen Sie sie aus einer Kopie wieder her oder kalibrieren Sie erneut

arming-error-no-hand = keine Hand antwortet; verbinden Sie zuerst eine
arming-error-no-signal = es gibt kein einwandfreies Signal, dem die Hand folgen kann; verbinden und kalibrieren Sie eines und prüfen Sie seine Kanäle
arming-error-unconfirmed = dieses Signal ist simuliert oder wird abgespielt; bestätigen Sie, dass es eine echte Hand bewegen darf

calibration-warning-recorded-combination = Bewegung { $label } ist aufgenommen und wird daher so gelernt, wie sie ist, und nicht aus ihren Teilen.
calibration-warning-recorded-name = Das Label { $label } gehört zur Bewegung „{ $name }“, die so gelernt wird, wie sie aufgenommen wurde: Geben Sie der Kombination ein eigenes Label.
calibration-warning-combinations-unused = Nur die Methoden combined und recurrent-mixture erkennen Kombinationen.
calibration-warning-inseparable = Dieses Signal lässt sich nicht in motorische Einheiten zerlegen: { $cause }.
calibration-warning-no-grid = dazu braucht es eine dichte Elektrodenmatrix
calibration-warning-smoothed = die Elektroden haben es bereits geglättet
calibration-warning-short = die Aufnahme ist zu kurz
calibration-warning-rate = seine Abtastrate ist ungeeignet
calibration-warning-no-units = In diesem Signal wurden keine verlässlichen motorischen Einheiten gefunden.
calibration-warning-few-units = Für { $postures } wurden zu wenige motorische Einheiten gefunden.
calibration-warning-hold-longer = { $cause } Halten Sie die Bewegungen beim Kalibrieren länger oder wechseln Sie zur Steuerung über Muskeln.
calibration-warning-synergies-instead = { $cause } Stattdessen werden Muskelsynergien verwendet.
calibration-warning-envelopes-instead = { $cause } Stattdessen werden die Hüllkurven der Muskeln verwendet.
calibration-warning-rank-above-channels = Es gibt nur { $count } { $count ->
    [one] funktionierenden Kanal
   *[other] funktionierende Kanäle
}, daher ebenso viele Synergien und nicht { $rank }.
calibration-warning-rank-above-units = Es gibt nur { $count } { $count ->
    [one] motorische Einheit
   *[other] motorische Einheiten
}, daher ebenso viele Synergien und nicht { $rank }.
calibration-warning-rest = Ruhe
calibration-warning-loud-rest = Die Ruhe ist im Vergleich zu { $name } eine deutliche Anspannung, daher wird die Hand nicht tun, was gemeint ist, egal wie hoch die Genauigkeit ist: Geben Sie an, welches Label die Ruhe ist (--rest), oder nehmen Sie erneut auf und entspannen Sie sich ganz.
calibration-warning-weak-repetition = Wiederholung { $number } von { $name } ist viel schwächer als die anderen oder weicht von ihnen ab: Nehmen Sie sie erneut auf.
calibration-warning-strong-repetition = Wiederholung { $number } von { $name } ist viel stärker als die anderen: Nehmen Sie sie erneut auf.
calibration-warning-like-rest = { $other } ist schwer von der Ruhe zu unterscheiden: Führen Sie die Bewegung kräftiger aus und entspannen Sie sich dazwischen ganz.
calibration-warning-alike = { $one } und { $other } lassen sich nicht unterscheiden: Führen Sie die beiden unterschiedlicher aus oder lassen Sie eine der Bewegungen weg.
calibration-warning-mistaken = { $one } wird oft für { $other } gehalten: Führen Sie die beiden unterschiedlicher aus oder lassen Sie eine der Bewegungen weg.
calibration-warning-small-reach = Diese Kalibrierung wird nicht alle Ziele zwischen den Griffen erreichen: Mischungen decken nur { FIXED($percent, 0) } % dieses Raums ab.
calibration-warning-wavering = Diese Kalibrierung wird nicht alle Ziele zwischen den Griffen erreichen: Gehaltene Mischungen schwanken um { FIXED($percent, 0) } % des Bereichs.
calibration-warning-unreached = { $fault } { $remedy }
calibration-warning-better-with = Besser geht es mit „{ $title }“.
calibration-warning-distinct-postures = Kalibrieren Sie erneut mit deutlicher verschiedenen Bewegungen und halten Sie jede gleichmäßig.
calibration-warning-rank-was-set = Die Anzahl der Synergien wurde auf { $rank } festgelegt, was die folgenden Probleme verursachen kann: Kalibrieren Sie zuerst, ohne sie festzulegen.
calibration-warning-units-left-out = Motorische Einheiten lassen sich nach einem Verschieben der Elektroden nicht weiterverfolgen und werden ausgelassen: Kalibrieren Sie erneut, um sie zu nutzen.
calibration-warning-unknown-motions = Bewegungen, die bei der Kalibrierung nicht aufgenommen wurden, werden ausgelassen: { $labels }.
calibration-warning-matched-by-number = Kalibrierung und Aufnahme benennen nicht beide ihre Bewegungen, daher werden diese nach Nummer zugeordnet und können vertauscht sein: Prüfen Sie, ob { $names } die Bewegungen { $labels } sind.
calibration-warning-one-motion = Eine einzige Bewegung sagt wenig darüber, wie sich die Elektroden verschoben haben: Nehmen Sie zwei auf.

## training

design-error-no-number = eine ausbalancierte Reihenfolge richtet sich nach der Teilnehmernummer; lassen Sie den Code auf eine Zahl enden, wie in P07
design-error-no-statements = der Fragebogen hat keine Aussagen; geben Sie mindestens eine an

pool-warning-other-survey = Diese Personen haben andere Aussagen bewertet als die übrigen, daher werden ihre Tests zusammengefasst, ihre Fragebögen aber nicht: { $names }.
pool-warning-other-time-limit = Diese Personen hatten ein anderes Zeitlimit als die übrigen, was sich auf ihre Treffer und Zeiten auswirkt: { $names }.
pool-warning-other-familiarisation = Diese Personen hatten eine andere Eingewöhnungszeit als die übrigen: { $names }.
pool-warning-cut-short = Bei { $name } wurde eine Eingewöhnung vorzeitig beendet.
pool-warning-unbalanced = Die Reihenfolge ist unausgewogen, { $first } zu { $second }, daher können Übung oder Ermüdung eine Steuerung begünstigen.

pool-exclusion-same-comparison = es ist derselbe Vergleich wie { $file }; entfernen Sie einen der beiden
pool-exclusion-same-participant = ein früherer Vergleich derselben Person steht in { $file }, und jede Person zählt einmal; entfernen Sie jene Datei, um diese zu verwenden
pool-exclusion-same-profile = der Vergleich stammt aus demselben Profil wie { $file }, und jede Person zählt einmal; falls es zwei Personen sind, geben Sie jeder auf der Ergebnisseite einen Teilnehmercode und speichern Sie beide erneut
pool-exclusion-simulated = der Vergleich ist simuliert und wird nie mit Ergebnissen von Menschen zusammengefasst; fassen Sie simulierte Vergleiche gesondert zusammen
pool-exclusion-other-pair = die Datei vergleicht { $own }, die Zusammenfassung aber { $usual }; fassen Sie jedes Paar von Steuerungen gesondert zusammen

comparison-problem-test = ein Test fehlt oder wurde vorzeitig beendet; schließen Sie den Vergleich unter „Üben“ ab und speichern Sie ihn erneut
comparison-problem-survey = in einem Fragebogen ist nicht jede Aussage beantwortet; schließen Sie den Vergleich unter „Üben“ ab und speichern Sie ihn erneut
comparison-problem-controller = beide Tests nennen dieselbe Steuerung; speichern Sie den Vergleich erneut

experiment-error-no-number = die Reihenfolge der Blöcke richtet sich nach der Teilnehmernummer; geben Sie einen Code an, der auf eine Zahl endet, wie in P07
experiment-error-trial-count = diese Anzahl von Versuchen passt nicht; geben Sie eine ganze Zahl von 1 bis { $most } an
experiment-error-lacks-controller = mit dieser Kalibrierung lässt sich die Steuerung des Experiments nicht nutzen; kalibrieren Sie mit mindestens zwei Kanälen und zwei Bewegungen oder wählen Sie eine andere Steuerung
experiment-error-other-motions = diese Kalibrierung hat andere Bewegungen als die, mit der das Experiment begonnen hat; kehren Sie unter „Profile“ zu jener Kalibrierung zurück oder beginnen Sie ein neues Experiment
experiment-error-other-signal = ein simuliertes Signal und das eines Menschen werden nie gemischt; verbinden Sie das Signal, mit dem dieses Experiment begonnen hat, oder beginnen Sie ein neues Experiment
experiment-error-recording = eine Aufnahme kann keinen Vorgaben folgen; verbinden Sie ein Gerät oder den virtuellen Unterarm
experiment-error-inconsistent = die Blöcke und Versuche des Experiments passen nicht zu seinem Design; speichern Sie es auf der Seite erneut

experiment-warning-unfinished = Das Experiment wurde von { $names } nicht abgeschlossen. Nur vollständige Blöcke zählen.
experiment-warning-other-plan = Diese Personen hatten andere Bewegungen, Pausen oder Versuchszahlen als die erste: { $names }.
experiment-warning-rest-cut-short = Bei { $names } wurde eine Pause zwischen den Blöcken verkürzt.
experiment-warning-recalibrated = Bei { $names } hat sich die Kalibrierung während des Experiments geändert.
experiment-warning-faults = Bei { $names } haben Signalstörungen die Steuerung für mehr als ein Zwanzigstel eines Blocks angehalten.
experiment-warning-unbalanced = Das Design ist unausgewogen: Seine { $count } Reihenfolgen oder Gruppen haben nicht alle gleich viele Personen.

experiment-exclusion-no-block = die Datei enthält keinen vollständigen Block; setzen Sie das Experiment unter „Üben“ fort und speichern Sie es erneut
experiment-exclusion-simulated = das Experiment ist simuliert und wird nie mit Ergebnissen von Menschen zusammengefasst; fassen Sie simulierte Experimente gesondert zusammen
experiment-exclusion-other-design = die Datei gehört zu einem anderen Experiment, einer anderen Steuerung oder einer anderen Ansicht der Hand als die meisten Dateien; fassen Sie jedes Design gesondert zusammen
experiment-exclusion-same-participant = die Person wird bereits aus { $file } gezählt; entfernen Sie jene Datei, um diese zu verwenden

## session

refusal-uncalibrated = dafür ist eine Kalibrierung nötig, die zum Signal passt; kalibrieren Sie zuerst
refusal-decoder = dafür ist Myosyns eigene Steuerung nötig, und gerade steuert ein externer Decoder; schalten Sie unter „Verbinden“ um

## study

study-error-numbers = „{ $typed }“ ist keine Liste von Zahlen ab 1; schreiben Sie sie wie in 1-8, 10
study-error-threshold = „{ $typed }“ ist keine Schwelle; geben Sie eine Zahl zwischen 0 und 1 an, etwa 0,05
study-error-no-such-channel = es gibt keinen Kanal { $number }; wählen Sie Kanäle von 1 bis { $count }
study-error-flat = alle gewählten Kanäle sind flach; prüfen Sie die Elektroden oder wählen Sie andere Kanäle
study-error-too-short = es gibt weniger als eine halbe Sekunde Bewegung zu untersuchen; verwenden Sie eine längere Aufnahme
study-error-no-labels = für diese Studie muss bekannt sein, wann welche Bewegung ausgeführt wurde; verwenden Sie eine Aufnahme mit einem Label für jeden Abtastwert
study-error-no-movements = keine der gewählten Bewegungen kommt in der Aufnahme vor; wählen Sie aus ihren Labels oder lassen Sie die Auswahl leer
study-error-rank = { $rank } Synergien lassen sich nicht aus { $count } { $count ->
    [one] Kanal
   *[other] Kanälen
} gewinnen; wählen Sie höchstens { $count }
study-error-overflow = die Abtastwerte sind zu groß, um damit zu rechnen; speichern Sie sie in Mikrovolt, Millivolt oder Volt
study-error-no-grid = der Vergleich von Motoneuronen mit Muskeln braucht Roh-EMG von einer Elektrodenmatrix mit mindestens 16 Elektroden; wählen Sie für diese Aufnahme eine andere Studie
study-error-no-clusters = diese Studie hat keine Cluster von Bewegungen; verwenden Sie eine Kapazitätsstudie mit mindestens zwei Personen
study-error-repeated-person = zwei Zeilen der Tabelle gehören zu „{ $name }“; behalten Sie eine Zeile pro Person

survey-error-empty = Zeile { $line } enthält keine Aussage; schreiben Sie eine oder entfernen Sie die Zeile
survey-error-unquoted = Zeile { $line } hat mehr Zellen als die Kopfzeile; setzen Sie Aussagen, die ein Komma enthalten, in Anführungszeichen
survey-error-direction = in Zeile { $line } steht „{ $cell }“ unter reversed; schreiben Sie yes, wenn Zustimmung gegen die Steuerung spricht, und sonst no
survey-error-repeated = Zeile { $line } wiederholt eine frühere Aussage; entfernen Sie eine der beiden
survey-error-comment = Zeile { $line } beginnt mit # und kann ein Kommentar oder eine Aussage sein; entfernen Sie das # oder die Zeile
survey-error-too-long = Zeile { $line } überschreitet die Grenze von { $statements } Aussagen mit je { $letters } Zeichen; kürzen Sie den Fragebogen

header-remedy-survey = beginnen Sie mit der Zeile statement,reversed und geben Sie jeder Aussage eine Zeile, mit yes unter reversed, wenn Zustimmung gegen die Steuerung spricht, und sonst no

header-remedy-clinical = nennen Sie eine Spalte „person“, tragen Sie dort die Namen der Aufnahmen ein und ergänzen Sie für jede Variable eine Spalte

study-warning-no-labels = Die Aufnahme hat keine Bewegungslabels, daher wurde die Ruhe nicht ausgelassen, und über einzelne Bewegungen lässt sich nichts sagen.
study-warning-no-controller = Es konnte keine Steuerung erprobt werden: { $cause }.
study-warning-no-row = Die Tabelle hat keine Zeile für { $name }, daher wird diese Aufnahme bei den Tests ausgelassen.
study-warning-shared-row = { $name } teilt sich eine Tabellenzeile mit einer anderen Aufnahme, und die Tests behandeln beide als zwei Personen.
study-warning-untested = „{ $variable }“ wurde nicht getestet: Die Variable enthält weder Zahlen noch genau zwei Gruppen.
study-warning-rule-unmet = Keine Anzahl von Synergien bis { $most } erreicht das Kriterium ({ $criterion }), die Regel ist also nicht erfüllt; gezeigt { $count ->
    [one] wird
   *[other] werden
} { $count }.
study-warning-full-rank = Die Regel ist erst mit so vielen Synergien wie Kanälen erfüllt, und damit lässt sich alles abbilden; mehr Elektroden zeigen vielleicht mehr.
study-warning-unclean = Das Signal driftet oder brummt, daher wurde das vor dem Verfahren aus der Publikation herausgefiltert.
study-warning-negative = Negative Werte wurden als 0 behandelt; falls dies Roh-EMG ist, kennzeichnen Sie es nicht als fertig aufbereitet.
study-warning-flat-channels = Flache Kanäle wurden ausgelassen: { $numbers }.
study-warning-faulty-channels = Kanäle, die fehlerhaft wirken, wurden behalten: { $numbers }. Jeder kann eine eigene Synergie hinzufügen, versuchen Sie es daher ohne sie.
study-warning-no-layout = Die Datei nennt keine Anordnung der Elektrodenmatrix, daher wurde angenommen, dass ihre Kanäle in Achterspalten von oben nach unten verlaufen.
study-warning-only-muscles = Es werden nur Muskeln gezeigt: { $cause }.
study-warning-no-units = Es wurden keine verlässlichen motorischen Einheiten gefunden, daher werden nur Muskeln gezeigt.
study-warning-sources-rule-unmet = Für { $sources } erreicht keine Anzahl von Synergien bis { $most } ein R² von 0,8, die Regel ist also nicht erfüllt; die Synergiesätze verwenden { $most }.
study-warning-names-differ = Bewegungen werden nach Nummer zusammengefasst, aber die Aufnahmen nennen Bewegung { $label } sowohl „{ $one }“ als auch „{ $other }“; benennen Sie in jeder Aufnahme alle Bewegungen oder gar keine.
study-warning-simulated-pooled = Hier werden simulierte Aufnahmen mit denen von Menschen zusammengefasst; entfernen Sie die einen oder die anderen, bevor Sie Schlüsse ziehen.
study-warning-not-clustered = Die Synergien wurden nicht zu Clustern gruppiert: Dazu braucht es zwei Personen, drei Synergien und drei Bewegungen, die alle ausgeführt haben.
study-warning-odd-montage = die Aufnahme hat { $count } { $count ->
    [one] Kanal
   *[other] Kanäle
}, die anderen haben { $usual }; wählen Sie Kanäle, die in allen vorkommen

## profile

archive-error-foreign = dies ist kein exportiertes Profil; wählen Sie eine Datei, deren Name auf .myosyn endet
archive-error-damaged = die Datei ist beschädigt oder abgeschnitten, daher wurde nichts importiert; kopieren oder exportieren Sie sie erneut
archive-error-gone = die Datei ist ein Ordner oder wurde verschoben oder geändert; wählen Sie sie erneut

link-error-foreign = dies ist kein Link von Myosyn; kopieren Sie den ganzen Link, vom Anfang bis zum Ende
link-error-newer = der Link stammt von einem neueren Myosyn (Version { $version } seines Formats); aktualisieren Sie Myosyn und öffnen Sie ihn erneut
link-error-damaged = der Link wurde unterwegs gekürzt oder verändert, wie es E-Mail-Programme manchmal tun; kopieren Sie ihn vollständig aus der Nachricht oder bitten Sie erneut darum
link-error-too-large = das ist mehr, als in einen Link passt; senden Sie es als Datei
link-error-unknown = der Link enthält etwas, das dieses Myosyn nicht kennt; aktualisieren Sie Myosyn oder bitten Sie um einen neuen Link
link-error-nothing-to-replay = nur ein Zieltest mit mindestens einem intakten Verlauf lässt sich abspielen

plan-error-title = ein Plan braucht einen Titel mit bis zu { $most } Zeichen
plan-error-notes = die Notizen eines Plans dürfen bis zu { $most } Zeichen haben
plan-error-days = ein Plan gilt für 1 bis 7 Tage pro Woche
plan-error-steps = ein Plan braucht 1 bis { $most } Spiele oder Tests
plan-error-rounds = jeder Schritt eines Plans braucht 1 bis { $most } Runden

## devices

refusal-recording = gerade wird eine Übung aufgenommen; schließen Sie sie ab oder stoppen Sie sie, und geben Sie dann die Hand frei
refusal-simulated-calibration = diese Kalibrierung wurde an einem simulierten Unterarm erstellt; kalibrieren Sie mit Ihrem eigenen Signal
refusal-disarmed = die echte Hand folgt dem Signal nicht; geben Sie sie zuerst frei
refusal-checking = gerade wird ein Gerät geprüft; warten Sie das Ende der Prüfung ab oder beenden Sie sie, und geben Sie dann die Hand frei
refusal-check-armed = solange sich die Hand bewegen darf, kann kein Gerät geprüft werden; stoppen Sie sie zuerst
refusal-check-not-still = die zu prüfende Hand muss die verwendete sein und stillstehen; wählen Sie sie aus und warten Sie, bis sie steht
refusal-check-closed = die Hand ist für diese Bewegung zu weit geschlossen; nehmen Sie heraus, was sie hält, öffnen Sie sie und versuchen Sie es erneut

link-problem-taken-over = ein anderer Myosyn-Tab hat diesen Verstärker übernommen; arbeiten Sie dort weiter oder holen Sie den Verstärker zurück
link-problem-bridge = die Bridge antwortet nicht; starten Sie `myosyn serve` mit dem zugehörigen Verstärker und verwenden Sie die ausgegebene Adresse, die jedes Mal neu ist
link-problem-bluetooth = das Armband ist außer Reichweite; bewegen Sie es, um es aufzuwecken, bringen Sie es näher heran und schließen Sie Myo Connect
link-problem-out-of-reach = das Gerät ist außer Reichweite; schalten Sie es ein, laden Sie es auf, bringen Sie es näher heran und schließen Sie andere Apps, die es verwenden
link-problem-unplugged = das Gerät wurde ausgesteckt; stecken Sie es wieder ein
link-problem-no-interface = dieses Gerät hat keine WebUSB-Schnittstelle; entfernen Sie es hier und fügen Sie es als Kabel oder Dongle hinzu
link-problem-usb = das Gerät ließ sich nicht öffnen; schließen Sie andere Tabs und Programme, die es verwenden, und weisen Sie ihm unter Windows den WinUSB-Treiber zu
link-problem-port = der Anschluss ließ sich nicht öffnen, wahrscheinlich weil er belegt ist; schließen Sie andere Tabs und Programme, die ihn verwenden, etwa die Arduino IDE oder die Software des Herstellers

device-problem-mute = an diesem Anschluss antwortet nichts; schalten Sie das Gerät ein und prüfen Sie sein Kabel, oder wählen Sie Typ und Baudrate selbst (eine neue Ability Hand muss zuerst auf UART umgestellt werden, und eine AmazingHand muss immer gewählt werden)
device-problem-garbled = das Gerät sendet Daten, die Myosyn nicht lesen kann, was meist an einer falschen Baudrate liegt; wählen Sie seinen Typ und die Rate, die seine Firmware verwendet
device-problem-baud-rate-refused = dieser Adapter läuft nicht mit { $baud_rate } Baud; falls das Gerät diese Rate braucht, verwenden Sie einen anderen Adapter oder stellen Sie das Gerät auf eine niedrigere ein
device-problem-silent = das Gerät antwortet nicht mehr; prüfen Sie seine Stromversorgung und sein Kabel
device-problem-too-slow = es kommen weniger als 10 Abtastwerte pro Sekunde an; verkürzen Sie die Wartezeit in der Schleife des Sketches
device-problem-wrong-rate = die Abtastwerte sollten mit { $nominal_hz } Hz ankommen, tun es aber nicht; gehen Sie näher an den Dongle, falls es einen gibt, und prüfen Sie die Rate in der Firmware des Geräts
device-problem-lumpy = die Abtastwerte kommen stoßweise an, sodass eine Hand immer wieder stocken würde; stellen Sie bei einem FTDI-Anschluss wie dem des Cyton den Latenz-Timer in den Anschlusseinstellungen des Systems auf 1 ms
device-problem-other-rate = dieses Gerät sollte mit { $stated_hz } Hz abtasten, gemessen wurden aber { $measured_hz } Hz, daher verwendet Myosyn { $measured_hz } Hz
device-problem-low-supply = die Versorgungsspannung der Hand ist niedrig, und wenn sie weiter sinkt, öffnet sich die Hand von selbst; legen Sie ab, was sie hält, und laden oder wechseln Sie dann den Akku
device-problem-motors-limited = die Hand drosselt ihre Motoren ({ $motors }), die heiß oder überlastet sein können; legen Sie ab, was sie hält, öffnen Sie sie und lassen Sie sie ruhen
device-problem-decimal-commas = die Kommas in diesen Zeilen werden als Dezimalkommas gelesen; wenn sie Kanäle trennen sollen, verwenden Sie im Sketch nur eine Art von Trennzeichen
device-problem-doubtful-commas = diese Zeilen scheinen Dezimalkommas zu enthalten, aber jedes Komma wird als Beginn eines weiteren Kanals gelesen; wenn das falsch ist, geben Sie Dezimalzahlen mit Punkt aus
device-problem-link = { $problem }
device-problem-reported = { $problem }
device-problem-unknown-control-mode = diese SoftHand meldet nicht, dass sie Positionen annimmt, und in einem anderen Steuermodus würde sie fest zugreifen; prüfen Sie mit dem Programm des Herstellers, ob ihr Steuermodus Position ist, und bestätigen Sie das dann

hand-motor-thumb = Daumen
hand-motor-index = Zeigefinger
hand-motor-middle = Mittelfinger
hand-motor-ring = Ringfinger
hand-motor-little = kleiner Finger
hand-motor-thumb-turn = Daumendrehung

device-check-cut-short = die Prüfung endete vorzeitig und kann Fehler übersehen haben; prüfen Sie erneut und lassen Sie sie bis zum Ende laufen
device-check-unrecognised = Myosyn hat dieses Gerät nicht erkannt; der Bericht nennt, was versucht wurde und was zurückkam, speichern Sie ihn also und senden Sie ihn mit Hersteller und Modell ein
device-check-unread-text = bei { $baud_rate } Baud sendet es Text, aber keine gleichmäßigen Zahlenzeilen; lassen Sie den Sketch für jeden Abtastwert eine Zeile mit Zahlen ausgeben, mindestens 10 pro Sekunde
device-check-not-ready = das Gerät wurde erkannt, ist aber nicht gestartet; schalten Sie es aus und wieder ein, prüfen Sie es erneut und senden Sie den Bericht ein, falls das nicht hilft
device-check-too-little = es kam zu wenig an, um die Rate zu messen; prüfen Sie Stromversorgung und Kabel und lassen Sie die Prüfung bis zum Ende laufen
device-check-rate = es sendet { FIXED($rate_hz, 0) } Abtastwerte pro Sekunde
device-check-reply-rate = es meldet seine Position { FIXED($rate_hz, 0) }-mal pro Sekunde
device-check-other-rate = es sendet { FIXED($rate_hz, 0) } Abtastwerte pro Sekunde statt { FIXED($stated_hz, 0) }; gehen Sie näher an den Dongle, falls es einen gibt, und prüfen Sie die Rate in der Firmware
device-check-no-loss = es gingen keine Abtastwerte verloren
device-check-loss-unseen = es kamen keine beschädigten Abtastwerte an, doch dieses Gerät nummeriert sie nicht, sodass verlorene unbemerkt blieben
device-check-small-loss = { FIXED($percent, 2) } % der Daten gingen verloren, was nicht ins Gewicht fällt
device-check-loss = { FIXED($percent, 1) } % der Daten gingen verloren; bringen Sie ein Funkgerät näher heran und laden Sie es, oder versuchen Sie ein kürzeres Kabel ohne Hub
device-check-pauses = bis zu { $pause_ms } ms lang kam nichts an, was eine Hand stocken ließe; schließen Sie rechenintensive Programme, bringen Sie ein Funkgerät näher heran und stellen Sie den Latenz-Timer eines FTDI-Anschlusses auf 1 ms
device-check-restarts = das Gerät ist { $count ->
    [one] einmal
   *[other] { $count }-mal
} neu gestartet; prüfen Sie Akku oder Stromversorgung und das Kabel
device-check-quiet = das Rauschen in Ruhe ist gering
device-check-noise-unjudged = kein Kanal rauscht viel stärker als die anderen, doch das Gerät nennt keine Skala, sodass sich sein Rauschen nicht als hoch oder gering einstufen lässt
device-check-noisy = diese Kanäle rauschen in Ruhe: { $numbers }; entspannen Sie den Arm ganz, reinigen Sie die Haut, drücken Sie die Elektroden an und halten Sie die Kabel ruhig
device-check-flat = diese Kanäle führen kein Signal: { $numbers }; falls sie eines führen sollten, prüfen Sie ihre Kabel und die Stromversorgung der Sensoren
device-check-railed = diese Kanäle liegen an der Grenze ihres Bereichs: { $numbers }; prüfen Sie, ob ihre Elektroden und die Referenz auf der Haut sitzen, und verringern Sie die Verstärkung
device-check-no-hum = es gibt kein Netzbrummen
device-check-hum-unseen = Netzbrummen lässt sich in diesem Signal nicht messen, da es geglättet oder zu langsam ist
device-check-weak-hum = es gibt ein wenig Netzbrummen mit { $mains_hz } Hz, das Myosyn herausfiltert
device-check-hum = Netzbrummen mit { $mains_hz } Hz ist auf diesen Kanälen stärker als das Rauschen: { $numbers }; betreiben Sie den Computer mit Akku, halten Sie Abstand zu Stromkabeln und prüfen Sie die Referenzelektrode
device-check-no-position = die Hand meldet keine Position, daher kann Myosyn sie weder prüfen noch sicher bewegen; ihre Firmware muss zehnmal pro Sekunde melden, wo sie steht
device-check-not-moved = die Hand wurde nicht freigegeben, daher wurde ihre Bewegung nicht geprüft
device-check-interrupted = die Bewegung wurde vorzeitig gestoppt; prüfen Sie erneut, um die Position zu vergleichen
device-check-followed = die Hand sollte sich um { FIXED($asked, 0) } % ihres Wegs schließen, schloss sich um { FIXED($moved, 0) } % und fuhr zurück
device-check-echoed = die Hand meldet genau das Befohlene zurück, wie eine ohne Positionssensoren, ihre wahre Position ist also unbekannt; sie hätte sich um { FIXED($asked, 0) } % schließen und zurückfahren sollen, und falls Sie das nicht gesehen haben, prüfen Sie Stromversorgung und Verkabelung der Servos
device-check-stuck = ein Motor sollte sich um { FIXED($asked, 0) } % seines Wegs schließen und hat sich nicht bewegt; prüfen Sie die Stromversorgung der Hand und ob sie etwas blockiert
device-check-reversed = ein Motor öffnete sich, als er schließen sollte; verwenden Sie diese Hand erst, wenn Typ und Verkabelung geprüft sind
device-check-missed = ein Motor sollte sich um { FIXED($asked, 0) } % seines Wegs schließen und schloss sich um { FIXED($moved, 0) } %; prüfen Sie vor dem Gebrauch, ob das richtige Modell gewählt ist und nichts die Hand blockiert
device-check-not-back = die Hand schloss sich wie verlangt, blieb aber { FIXED($left, 0) } % ihres Wegs vom Ausgangspunkt entfernt; prüfen Sie Sehnen und Gelenke auf Reibung

trouble-board-unreachable = der Dongle erreicht seine Platine nicht; stellen Sie den Schalter der Platine auf PC und den des Dongles auf GPIO 6, und prüfen Sie die Batterie
trouble-board-silent = die Platine sendet keine Abtastwerte; drücken Sie ihre Reset-Taste oder stecken Sie sie neu ein
trouble-armband-unreachable = der Dongle erreicht kein Myo; bewegen Sie das Armband, um es aufzuwecken, laden Sie es auf und schließen Sie Myo Connect
trouble-unknown-model = diese SoftHand meldet nicht, welches Modell sie ist; wählen Sie das Modell
trouble-not-under-host-control = die Hand ist so eingestellt, dass sie ihren eigenen Eingängen folgt; stellen Sie ihren Eingabemodus mit dem Programm des Herstellers auf USB
trouble-not-in-position-mode = die Hand ist nicht darauf eingestellt, Positionen anzunehmen; stellen Sie ihren Steuermodus mit dem Programm des Herstellers auf Position
trouble-no-motor-power = die Motoren haben keinen Strom; schließen Sie das Netzteil oder den Akku der Hand an
trouble-armband-silent = das Gerät ist verbunden, sendet aber kein Signal; bewegen Sie es, um es aufzuwecken, bringen Sie es näher heran, laden Sie es auf oder schalten Sie es aus und wieder ein
trouble-emg-refused = dieses gForce sendet kein Roh-EMG, was nicht jedes Modell kann; schalten Sie es aus und wieder ein und fragen Sie den Hersteller nach dem Modell
trouble-hand-starting = die Hand ist noch nicht fertig gestartet; warten Sie ihren Selbsttest ab und prüfen Sie sonst ihre Stromversorgung und mit dem Programm des Herstellers ihre Kalibrierung
trouble-wrong-servos = nicht alle acht Servos antworten als SCS0009 im Positionsmodus; prüfen Sie ihre Kabel, ihre Stromversorgung und ihre IDs
trouble-device-fault = das Gerät hat eine Störung; schalten Sie es aus und wieder ein und prüfen Sie seine Firmware
trouble-unsupported-version = das Gerät verwendet eine andere Version des Myosyn-Protokolls; aktualisieren Sie Myosyn oder die Firmware des Geräts
trouble-amplifier-unreachable = die Bridge erreicht ihren Verstärker nicht; schalten Sie ihn ein und prüfen Sie sein Netzwerk und die bei `myosyn serve` angegebene Adresse

stream-problem-not-found = bisher wurde kein LSL-Stream namens „{ $name }“ gefunden; starten Sie das Programm, das ihn sendet, prüfen Sie die Schreibweise des Namens samt Groß- und Kleinschreibung und lassen Sie LSL in jeder Firewall zu
stream-problem-ambiguous = mehrere LSL-Streams heißen „{ $name }“, daher wird keiner verwendet; beenden Sie die anderen oder geben Sie statt des Namens die Source-ID des richtigen an
stream-problem-unreachable = der Stream „{ $name }“ wurde gefunden, antwortet aber nicht; lassen Sie die TCP- und UDP-Ports von LSL in der Firewall des Senders zu
stream-problem-ended = der Stream „{ $name }“ ist beendet; starten Sie sein Programm erneut, dann macht Myosyn von selbst weiter
stream-problem-silent = der Stream „{ $name }“ sendet nichts; starten Sie in seinem Programm die Messung oder die Decodierung
stream-problem-changed = der Stream „{ $name }“ ist mit anderen Kanälen oder einer anderen Rate zurückgekehrt und gilt als neues Signal; prüfen Sie, ob die Kalibrierung noch dazu passt
stream-problem-strings = der Stream „{ $name }“ enthält Zeichenketten, wie bei Markern, und keine Zahlen; geben Sie einen anderen Stream an
stream-problem-irregular = der Stream „{ $name }“ hat eine unregelmäßige Rate, und EMG braucht eine gleichmäßige; geben Sie ihm in seinem Programm eine Nennrate
stream-problem-rate = der Stream „{ $name }“ meldet { $rate_hz } Hz, was keine Rate für EMG ist; geben Sie einen Stream mit mindestens 10 Hz an
stream-problem-wrong-rate = der Stream „{ $name }“ meldet { $rate_hz } Hz, sendet aber etwa { FIXED($measured_hz, 0) } Abtastwerte pro Sekunde; korrigieren Sie seine Nennrate oder prüfen Sie sein Netzwerk
stream-problem-not-emg = der Stream „{ $name }“ hat den Typ „{ $kind }“, und keiner seiner Kanäle ist als EMG gekennzeichnet; geben Sie einen anderen Stream an oder nennen Sie die EMG-Kanäle mit --lsl-channels, etwa 1-8 oder all
stream-problem-not-numbers = der Stream „{ $name }“ sendet Abtastwerte, die keine Zahlen sind, und diese werden verworfen; lassen Sie nicht angeschlossene Kanäle mit --lsl-channels weg
stream-problem-not-commands = der Stream „{ $name }“ hat die Kanalzahl { $count } und enthält daher keine Befehle; senden Sie die beiden Motorbefehle und wahlweise das Label der Bewegung als dritten Kanal
stream-problem-unusable = der Stream „{ $name }“ kann nicht verwendet werden: { $cause }
stream-problem-no-command = `myosyn serve` antwortet nicht, daher wird kein Stream empfangen oder gesendet; starten Sie es erneut und verwenden Sie die ausgegebene Adresse, die jedes Mal neu ist
stream-problem-taken-over = ein anderer Myosyn-Tab hat die Streams übernommen; arbeiten Sie dort weiter oder holen Sie sie zurück
stream-problem-version = diese Seite und `myosyn serve` haben verschiedene Versionen; öffnen Sie die Adresse, die der Befehl ausgibt, und laden Sie die Seite neu

## library

library-cancelled = der Vorgang wurde abgebrochen
library-unreadable = { $path } kann nicht gelesen werden ({ $cause }); prüfen Sie den Pfad
library-in-file = { $path }: { $cause }
library-no-files = es gibt nichts zu lesen; geben Sie mindestens eine Datei an
library-empty-folder = { $path } enthält keine Aufnahmen; geben Sie eine Datei oder einen Ordner mit Aufnahmen an
library-large-folder = { $path } enthält mehr als { $most } Dateien; geben Sie den Ordner einer einzelnen Aufnahme an
library-several-recordings = { $path } kann nicht gelesen werden, da der Ordner { $count } BIDS-Aufnahmen enthält; geben Sie eine einzelne Datei an
library-transposed = das EMG hat die Form { $rows } × { $columns }, also mehr Kanäle als Abtastwerte; transponieren Sie es in die Form Abtastwerte × Kanäle
library-no-channel = es gibt keinen Kanal mit dem Index { $index }; geben Sie Indizes ab 0 und unter { $count } an
library-bad-span = die Zeit von { $start_s } bis { $end_s } s kann nicht ausgelassen werden; geben Sie einen Anfang ab 0 und ein späteres Ende an
library-altered-units = in der Liste wurden Einheiten hinzugefügt oder entfernt; zerlegen Sie erneut
library-other-electrodes = die Einheiten stammen aus { $wanted } Kanälen mit { $wanted_hz } Hz, aber die Aufnahme hat { $found } mit { $found_hz } Hz; verwenden Sie eine Aufnahme von denselben Elektroden oder zerlegen Sie diese
library-packet-width = der Stream hat { $wanted } { $wanted ->
    [one] Kanal
   *[other] Kanäle
} und dieses Paket { $found }; übergeben Sie Abtastwerte × Kanäle, von denselben Elektroden
library-no-cues = die Aufnahme hat keine Bewegungslabels, aus denen sich lernen lässt; spielen Sie sie ohne Lernen aus Vorgaben ab
library-cannot-learn = nur pattern und combined lernen aus Vorgaben; kalibrieren Sie mit einer dieser Methoden
library-learning-off = das Lernen ist in der Kalibrierung ausgeschaltet; kalibrieren Sie mit eingeschaltetem Lernen
library-no-units = In diesem Signal wurden keine verlässlichen motorischen Einheiten gefunden. Muskelsynergien funktionieren auch ohne sie.
library-hum = Netzbrummen mit { $mains_hz } Hz trat bei { FIXED($first_s, 1) } s auf und wurde von da an herausgefiltert.
library-left-out = Kanal { $channel } fiel aus und wurde ausgelassen, zuerst bei { FIXED($first_s, 1) } s und insgesamt { FIXED($total_s, 1) } s lang: Prüfen Sie seine Elektrode.
library-held = Die Hand hielt insgesamt { FIXED($total_s, 1) } s lang an, zuerst bei { FIXED($first_s, 1) } s: { $cause }. { $remedy }
library-moved = { $placement } Das wurde bei { FIXED($first_s, 1) } s festgestellt.

## cli

mapping-heading = Was die Hand bei jeder Bewegung tut:
mapping-opens = öffnet die Hand
mapping-closes = schließt die Hand
mapping-guessed = Was die Hand bei { $names } tut, ist geraten, da es aus dem Namen nicht hervorgeht. Legen Sie es mit --tie fest, wie in --tie "{ $example }=open-hand", oder mit --place.
mapping-matches = Gelernt aus { $motions }.
mapping-legend = In der Spalte `motion` steht 0 für Ruhe, { $motions }.
motion-count = { $value } { $value ->
    [one] Bewegung
   *[other] Bewegungen
}

## app

## The app

app-error-live-restarted = der Hintergrundprozess, der das Signal liest, ist ausgefallen und wurde neu gestartet; Ihre Kalibrierung bleibt erhalten, aber wiederholen Sie Übungen oder Tests, die gerade liefen
app-error-live-keeps-stopping = der Browser beendet immer wieder den Hintergrundprozess, der das Signal liest; schließen Sie andere Tabs und verbinden Sie erneut, oder speichern Sie Ihre Kalibrierung und laden Sie die Seite neu
app-error-worker-died = ein Hintergrundprozess wurde vorzeitig beendet, vielleicht aus Speichermangel; Ihre Kalibrierung bleibt erhalten, schließen Sie also andere Tabs und versuchen Sie es erneut
app-error-editor-died = der Hintergrundprozess mit der Aufnahme wurde beendet, vielleicht aus Speichermangel; Ihre Änderungen bleiben erhalten, schließen Sie also andere Tabs und versuchen Sie es erneut
app-error-no-bridge = diese Adresse nennt keine Bridge; starten Sie `myosyn serve` mit einem Verstärker oder einem Stream und fügen Sie die ganze ausgegebene Adresse ein
app-error-devices-not-listed = der Browser hat keine Geräte aufgelistet; erlauben Sie sie in den Einstellungen dieser Website und prüfen Sie bei Bluetooth, ob es eingeschaltet ist
app-error-limits-not-kept = der Browser merkt sich diese Grenzwerte nicht; legen Sie sie beim nächsten Mal erneut fest oder erlauben Sie dieser Website, Daten zu speichern
app-error-choice-not-kept = der Browser merkt sich diesen Typ und diese Baudrate nicht; wählen Sie beides beim nächsten Mal erneut oder erlauben Sie dieser Website, Daten zu speichern
app-error-limits-unreadable = die für eine echte Hand gespeicherten Grenzwerte können nicht gelesen werden, daher gelten die schonendsten; legen Sie sie erneut fest, wenn Sie die Hand freigeben
app-error-no-samples = es sind keine Abtastwerte angekommen, daher gibt es nichts zu speichern; prüfen Sie das Signal
app-error-could-not-use = { $name } konnte nicht verwendet werden: { $cause }
app-error-file-gone = die Datei ist ein Ordner, wurde verschoben oder geändert oder ist zu groß für den Arbeitsspeicher; wählen Sie sie erneut oder wählen Sie eine kürzere
app-error-far-too-large = die Datei ist viel zu groß, um die richtige zu sein; wählen Sie eine andere
app-error-recording-too-large = die Aufnahme passt nicht in den Arbeitsspeicher; exportieren Sie einen kürzeren Teil davon
app-error-rate-not-stated = die Datei nennt ihre Abtastrate nicht; geben Sie die Rate an, mit der sie aufgenommen wurde
app-error-download-refused = der Browser hat das Speichern der Datei verweigert; erlauben Sie Downloads für diese Seite
app-error-folder-too-large = der Ordner enthält zu viele Dateien; legen Sie nur den Ordner mit den Aufnahmen ab
app-error-folder-unreadable = ein Teil des Ordners kann nicht gelesen werden; wählen Sie stattdessen seine Dateien
app-error-folder-empty = der Ordner ist leer; legen Sie einen mit Aufnahmen ab
app-error-no-number = „{ $typed }“ passt dort nicht; geben Sie eine Zahl an, etwa { $example }
app-error-no-whole-number = „{ $typed }“ passt dort nicht; geben Sie eine ganze Zahl ab { $least } an
app-error-ambiguous-comma = das Komma in „{ $typed }“ könnte Tausender oder Nachkommastellen abtrennen; lassen Sie es weg oder verwenden Sie für Nachkommastellen einen Punkt
app-error-no-units = in diesem Signal wurden keine verlässlichen motorischen Einheiten gefunden
app-error-units-at-other-rate = die Zeiten der Einheiten in { $name } beruhen auf { $rate_hz } Hz; vergleichen Sie zwei Zerlegungen derselben Aufnahme
app-error-saved-with-other-settings = die gespeicherte Studie ist von anderer Art oder hat andere Einstellungen; kehren Sie zu diesen zurück oder fügen Sie die Aufnahme selbst hinzu
app-error-round-under-way = gerade läuft eine Runde oder eine Übung; beenden Sie sie und versuchen Sie es erneut
app-error-link-waits = ein Link ist angekommen; schließen Sie ab, was Sie gerade tun, dann finden Sie ihn über den Spielen
app-error-compared-other-signal = ein simuliertes Signal wird nie mit dem eines Menschen verglichen; verbinden Sie das Signal, mit dem dieser Vergleich begonnen hat, oder beginnen Sie einen neuen
app-error-compared-other-controllers = dieser Kalibrierung fehlt eine der beiden Steuerungen; kalibrieren Sie mit den Elektroden, mit denen dieser Vergleich begonnen hat, oder beginnen Sie einen neuen
app-error-name-taken = es gibt bereits ein Profil namens „{ $name }“; verwenden Sie dieses oder wählen Sie einen anderen Namen
app-error-newer-profile = dieses Profil wurde von einem neueren Myosyn gespeichert und bleibt unverändert; aktualisieren Sie Myosyn, um es zu öffnen
app-error-deleted-elsewhere = dieses Profil wurde in einem anderen Tab gelöscht; wählen Sie ein Profil oder fügen Sie eines hinzu
app-error-nothing-deleted = es wurde nichts Gespeichertes gelöscht: { $cause }
app-error-stored-calibration = eine gespeicherte Kalibrierung konnte nicht verwendet werden: { $cause }
app-error-attachment-damaged = die zugehörige Datei ist beschädigt; löschen Sie den Eintrag und importieren Sie einen früheren Export
app-error-export-of-this-tab = der Speicher des Browsers konnte nicht gelesen werden, daher enthält die Datei nur, was in diesem Tab gemacht wurde; ein späterer Import fügt das dem Profil hinzu
app-error-export-lacks-files = in der Datei fehlen Aufnahmen oder Kalibrierungen, die der Browser nicht mehr lesen konnte ({ $count }); bewahren Sie auch frühere Exporte auf

storage-trouble-newer = ein neueres Myosyn hat die Profile dieses Browsers gespeichert, daher bleiben sie unverändert; schließen Sie alle Myosyn-Tabs und öffnen Sie Myosyn erneut, während Sie online sind
storage-trouble-full = der Datenträger ist voll, oder diese Website hat ihren Anteil aufgebraucht; schaffen Sie Platz oder löschen Sie Aufnahmen, die Sie nicht mehr brauchen
storage-trouble-unavailable = der Browser lässt Myosyn nichts speichern; verlassen Sie den privaten Modus oder erlauben Sie dieser Website, Daten zu speichern
storage-trouble-unreadable-profile = der Eintrag mit Name, Hand und Plan dieses Profils kann nicht gelesen werden, daher werden Änderungen daran nicht gespeichert; sehen Sie auf der Seite des Profils nach

profile-outcome-imported =
    { $count ->
        [0] Importiert, ohne neue Einträge.
        [one] Importiert, mit 1 neuen Eintrag.
       *[other] Importiert, mit { $count } neuen Einträgen.
    }
profile-outcome-deleted = Das Profil wurde gelöscht.
profile-outcome-persistent = Der Browser bewahrt Ihre Profile auf.
profile-outcome-not-persistent = Der Browser hat abgelehnt. Installieren Sie Myosyn oder setzen Sie ein Lesezeichen, und fragen Sie erneut.

unsaved-repetitions = Ihre aufgenommenen Wiederholungen sind noch in keiner Kalibrierung; schließen Sie diese unter „Kalibrieren“ ab.
unsaved-study-recording = Die geführte Aufnahme ist nicht gespeichert; speichern Sie sie unter „Auswerten“ bei „Synergiestudien“.
unsaved-recording = Die letzte Aufnahme Ihres Signals ist nicht gespeichert; speichern Sie sie unter „Verbinden“.
unsaved-unit-edits = Ihre Änderungen an den motorischen Einheiten sind nicht gespeichert; speichern Sie sie unter „Auswerten“.
unsaved-hand-assessment = Das Ergebnis der Handbewertung ist nicht gespeichert; speichern Sie es dort, wo Sie sie durchgeführt haben.
unsaved-plan-draft = Der Link zu dem Plan, den Sie gerade schreiben, wurde nicht kopiert.
unsaved-report-note = Ihre Notiz zum Bericht wurde weder gedruckt noch gespeichert.

job-stage-reading-file = { $name } wird gelesen
job-stage-reading-samples = Die Abtastwerte werden gelesen
job-stage-reading-files = Die Dateien werden gelesen
job-stage-checking-channels = Die Kanäle werden geprüft
job-stage-learning = Ihre Bewegungen werden gelernt
job-stage-searching = Motorische Einheiten werden gesucht
job-stage-searching-on = Motorische Einheiten werden gesucht: bisher { $count }
job-stage-validating = Die ungeraden und die geraden Kanäle werden getrennt zerlegt
job-stage-measuring-units = Die Einheiten werden vermessen
job-stage-extracting-neuron-synergies = Motoneuron-Synergien werden ermittelt
job-stage-extracting-synergies = Synergien werden ermittelt
job-stage-extracting-muscle-synergies = Muskelsynergien werden ermittelt
job-stage-writing = Wird als { $format } geschrieben
job-stage-writing-units = Die Einheiten werden für { $format } geschrieben
job-stage-saving-recording = Die Aufnahme wird gespeichert
job-stage-measuring = Die Bewegungen werden vermessen
job-stage-examining = Die Aufnahmen werden untersucht: { $done_count } von { $count } fertig
job-stage-pooling = Die Ergebnisse werden zusammengefasst
job-stage-exporting-profile = Das Profil wird exportiert
job-stage-importing-profile = Das Profil wird importiert

hand-state-absent = Prüfen Sie Kabel und Stromversorgung. Sobald die Hand wieder verbunden ist, ist sie gesperrt.
hand-state-sweeping = Die Hand bewegt sich von selbst, in einer Messfahrt.
hand-state-checking = Die Hand wird geprüft und folgt keinem Signal.
hand-state-moving-in-check = Die Hand schließt sich von selbst ein wenig und fährt zurück.
hand-state-following = Die Hand folgt dem Signal.
hand-state-opening = Die Hand wird gesperrt, sobald sie offen ist.
hand-state-uncalibrated = Die Hand kann freigegeben werden, sobald ein Signal kalibriert ist.
hand-state-exercising = Die Hand kann freigegeben werden, sobald die Übung vorbei ist.
hand-state-still = Die Hand bleibt, wie sie ist.
hand-state-signal-stopped = Das Signal ist ausgefallen. Prüfen Sie das Armband und sein Kabel.
hand-state-signal-had-gap = Das Signal hatte eine Lücke. Sie können die Hand wieder freigeben.
hand-state-railed = Eine Elektrode liefert kein echtes Signal. Drücken Sie sie an oder verringern Sie die Verstärkung.
hand-state-was-railed = Eine Elektrode hat kein echtes Signal geliefert. Falls das wieder passiert, drücken Sie sie an oder verringern Sie die Verstärkung.
hand-state-overrun = Dieser Computer kommt nicht nach. Schließen Sie andere Programme oder verwenden Sie weniger Elektrodenmatrizen.
hand-state-was-overrun = Dieser Computer kam nicht nach. Falls das wieder passiert, schließen Sie andere Programme oder verwenden Sie weniger Elektrodenmatrizen.
hand-state-untrusted = Das Signal stammt nicht von Ihren Muskeln. Prüfen Sie, ob die Elektroden auf der Haut liegen.
hand-state-was-untrusted = Das Signal stammte nicht von Ihren Muskeln. Geben Sie die Hand wieder frei, sobald die Elektroden auf der Haut liegen.
hand-state-unplaced = Um zu zeigen, wie das Armband sitzt, halten Sie einige verschiedene Bewegungen je zwei Sekunden lang.
hand-state-link-broken = Die Verbindung zur Hand wurde unterbrochen.
hand-state-changed = Das Signal, die Kalibrierung oder die Methode hat sich geändert.
hand-state-unattended = Diese Seite hat eine Weile nicht reagiert.
hand-state-hidden = Diese Seite war ausgeblendet, oder der Bildschirm war gesperrt.
hand-state-decoder-late = Die Befehle des Decoders kommen zu spät, oder das Signal ist ausgefallen.
hand-state-decoder-was-late = Die Befehle des Decoders oder das Signal sind ausgeblieben. Geben Sie die Hand wieder frei, sobald beides wieder ankommt.
hand-state-decoder-not-a-number = Der Decoder hat Befehle gesendet, die keine Zahlen sind.
hand-state-no-command = Die Steuerung hat keinen brauchbaren Befehl geliefert. Kalibrieren Sie erneut.
