### Myosyn's messages in Spanish. They are model-made. docs/languages.md says how to change them.

## signal

recording-error-sample-rate = { $rate_hz } Hz no es una frecuencia de muestreo verosímil para EMG; indica la frecuencia en muestras por segundo
recording-error-empty = el registro no contiene muestras de EMG; vuelve a exportarlo con sus canales de EMG
recording-error-layout = la disposición de los electrodos no concuerda con las muestras, que tienen { $count } { $count ->
    [one] canal
   *[other] canales
}; vuelve a exportar el registro
recording-error-not-finite = la muestra { $sample } del canal { $channel } es NaN o infinita; rellena o recorta el hueco
recording-error-unknown-name = ningún movimiento se llama «{ $wanted }»; indica un número o uno de estos nombres: { $names }
recording-error-no-names = ningún movimiento se llama «{ $wanted }», porque estos movimientos no tienen nombre; indica su número
recording-error-label-count = hay { $labels } { $labels ->
    [one] etiqueta
   *[other] etiquetas
} para { $samples } { $samples ->
    [one] muestra
   *[other] muestras
}; guarda una etiqueta por muestra

signal-warning-artefacts = { $count ->
    [one] Se excluyó un artefacto
   *[other] Se excluyeron artefactos
} en { $places }: presiona los electrodos contra la piel y evita que se muevan sus cables.
signal-warning-artefact-place = { FIXED($start_s, 1) }–{ FIXED($end_s, 1) } s ({ $kind } en { $channels }{ $during })
signal-warning-tap = un golpe
signal-warning-pop = un salto brusco
signal-warning-clipping = saturación
signal-warning-during = , durante { $motion }
signal-warning-more-artefacts = { $count } más
signal-warning-channels = { $count ->
    [one] el canal
   *[other] los canales
} { $numbers }
signal-warning-many-channels = { $count } canales
signal-warning-flat = { $count ->
    [one] El canal { $numbers } está plano (sin señal) y se excluye
   *[other] Los canales { $numbers } están planos (sin señal) y se excluyen
}: revisa el cable y el conector.
signal-warning-railed = { $count ->
    [one] El canal { $numbers } está saturado (en el límite del amplificador) y se excluye
   *[other] Los canales { $numbers } están saturados (en el límite del amplificador) y se excluyen
}: presiona el electrodo contra la piel o baja la ganancia.
signal-warning-mains = { $count ->
    [one] El canal { $numbers } tiene interferencia de la red eléctrica (zumbido fuerte) y se excluye
   *[other] Los canales { $numbers } tienen interferencia de la red eléctrica (zumbido fuerte) y se excluyen
}: humedece la piel y aléjate de los cables de corriente.
signal-warning-noisy = { $count ->
    [one] El canal { $numbers } tiene ruido (mal contacto) y se excluye
   *[other] Los canales { $numbers } tienen ruido (mal contacto) y se excluyen
}: limpia la piel y presiona el electrodo contra ella.
signal-warning-list = { $count ->
    [one] { $last }
   *[other] { $others } y { $last }
}

## formats

read-error-empty = el archivo está vacío; vuelve a copiarlo o a exportarlo
read-error-foreign = esto no es un registro en un formato conocido; expórtalo como MAT, EDF, BDF, C3D, XDF, NumPy o CSV
read-error-version73 = el archivo usa una parte de HDF5 que no se puede leer; vuelve a guardarlo en MATLAB con save(..., '-v7'), o con NumPy
read-error-truncated = el archivo está truncado y termina en medio de sus datos; vuelve a copiarlo o a exportarlo
read-error-damaged = el archivo está dañado ({ $cause }); vuelve a copiarlo o a exportarlo
read-error-too-large = el registro es demasiado grande para la memoria disponible; exporta una parte más corta
read-error-missing-variable = el archivo no tiene ninguna variable numérica `{ $wanted }` (su contenido: { $found }); guarda los datos con ese nombre
read-error-bad-variable = `{ $name }` debería ser { $expected }; corrígelo y vuelve a guardar el archivo
read-error-unknown-rate = el archivo no indica su frecuencia de muestreo; indica la frecuencia en Hz
read-error-no-emg = al archivo le faltan canales de EMG: no tiene ninguno, solo { $names }; vuelve a exportarlo con los canales de la matriz de electrodos
read-error-mostly-missing = la mayoría de las muestras de EMG son NaN o infinitas; vuelve a exportar el registro o recorta los huecos
read-error-newer = el archivo se creó con una versión más reciente de Myosyn (formato { $version }); actualiza Myosyn para abrirlo
read-error-unsupported = esto es { $kind }, que no se puede leer; { $remedy }
read-error-archive = esto es un archivo comprimido que contiene { $names }; descomprímelo y abre el registro en sí
read-error-missing-companion = las muestras de este encabezado están en { $name }; elige los dos archivos a la vez, o su carpeta
read-error-missing-header = este archivo no indica qué contiene; si pertenece a un registro WFDB, elígelo junto con su archivo .hea, y si no, expórtalo como MAT, EDF o CSV
read-error-unlike-files = los archivos { $names } difieren en sus columnas, unidades o frecuencias, por primera vez en la columna { $column }, y no se pueden unir; excluye los que sean de otro tipo
read-error-unlike-rate = sus marcas de tiempo dan una frecuencia distinta de la de los archivos anteriores; exclúyelo o expórtalos todos con la misma frecuencia
read-error-several-people = a juzgar por sus nombres, los archivos son de varias personas; elige los de una sola, o indica un patrón de nombres para unirlos todos
read-error-no-workbook-reader = el lector de libros de cálculo debe descargarse una vez, y no fue posible; conéctate a internet y vuelve a elegir el archivo, o guarda la hoja como CSV
read-error-in-file = en { $name }, { $cause }
read-error-unreadable = el archivo es una carpeta, o se movió o cambió mientras se leía; vuelve a elegirlo
read-error-limit = el archivo tiene { $found } { $what }, y el límite es { $most }; exporta una parte más pequeña
read-error-no-recording = el archivo no contiene ningún registro, solo { $found }; guarda una matriz de muestras por canales
read-error-which-variable = el archivo contiene varios registros ({ $names }); elige uno
read-error-bad-choice = { $cause }
read-error-bad-labels = `{ $name }` debería ser un número entero de 0 a 65535 por cada muestra de EMG; corrígelo o haz que se ignore

write-error-too-large = el registro es demasiado largo para un archivo MAT v5; acórtalo o guárdalo como BDF
write-error-unfit = { $cause }
write-error-output = { $cause }

capture-error-no-packet = no contiene ningún paquete completo de EMG de { $device }; revisa el nombre del dispositivo y captura los bytes sin procesar, a su velocidad en baudios, mientras transmite

document-error-foreign = esto no es un archivo de tipo { $name }; { $remedy }
document-error-newer = el archivo se creó con una versión más reciente de Myosyn (versión { $version } de su formato); actualiza Myosyn para abrirlo
document-error-damaged = el archivo de tipo { $name } está dañado ({ $detail }); restáuralo desde una copia, o { $remedy }

table-error-not-text = esto no es un archivo de texto; guárdalo como CSV
table-error-no-header = ninguna línea nombra las columnas necesarias; { $remedy }
table-error-no-rows = no hay filas bajo el encabezado; vuelve a exportar los datos
table-error-open-quote = en la línea { $line } hay unas comillas que no se cierran; ciérralas o quítalas
table-error-long-row = la línea { $line } tiene más celdas que el encabezado; pon nombre a todas las columnas y, si los números llevan coma decimal, separa las celdas con punto y coma
table-error-short-row = la línea { $line } tiene menos celdas que el encabezado, así que el archivo podría estar cortado; completa o quita esa línea
table-error-not-a-number = la línea { $line } tiene «{ $cell }» en la columna { $heading }, y no es un número válido; corrígelo
table-error-ambiguous = «{ $cell }», en la línea { $line }, puede tener decimales o miles; guarda los números sin separador de miles y con punto decimal
table-error-mixed-marks = la línea { $point_line } tiene punto decimal y la línea { $comma_line }, coma decimal; usa el mismo signo en todo el archivo

trains-error-bad-discharges = algo en su lista de descargas no es un número de muestra; vuelve a exportar las unidades
trains-error-no-units = este registro no contiene unidades motoras; descomponlo y usa las unidades que obtengas

document-remedy-units = descompón un registro para obtener uno
document-remedy-calibration = calibra para obtener uno
document-remedy-target-test = termina una prueba de objetivos para obtener uno
document-remedy-test = termina una prueba para obtener uno
document-remedy-comparison = termina una comparación de dos controladores y guárdala como JSON para obtener uno
document-remedy-experiment = haz un experimento en Entrenar y guárdalo como JSON para obtener uno
document-remedy-hand-assessment = evalúa una mano para obtener uno
document-remedy-study = haz un estudio de sinergias para obtener uno
document-remedy-hand-limits = vuelve a fijar los límites
document-remedy-device-choices = vuelve a elegir el tipo y la velocidad en baudios
document-remedy-device-report = comprueba un dispositivo en Conectar para obtener uno
document-remedy-earlier-export = importa una exportación anterior
document-remedy-archive = vuelve a exportar el perfil
document-remedy-last-profile = elige un perfil

damage-contents = su índice de contenido es defectuoso
damage-header-number = un valor de su encabezado debería ser un número y no lo es
damage-header-size = el tamaño de su encabezado no concuerda con su número de señales
damage-record-duration = sus tramos de datos tienen duración cero
damage-annotation = una anotación no tiene marca de tiempo
damage-expansion = los datos comprimidos declaran más de lo que pueden contener
damage-unwritten = hay partes de un array que nunca se escribieron
damage-compression = sus datos comprimidos no se pueden descomprimir
damage-checksum = una suma de comprobación es incorrecta
damage-hdf5 = su estructura HDF5 es defectuosa
damage-no-variable = algo que no es una variable
damage-array-size = el tamaño de un array no coincide con su contenido
damage-variable-heading = una variable comprimida tiene un encabezado incorrecto
damage-number-type = un tipo numérico desconocido
damage-numpy = su encabezado de NumPy es defectuoso
damage-channels = su descripción de los canales está incompleta
damage-too-long = los datos comprimidos son más largos de lo que declaran
damage-short-header = un encabezado es más corto de lo que declara
damage-opensignals = el encabezado de OpenSignals no describe sus columnas
damage-openbci = sus columnas no siguen el orden de OpenBCI
damage-chunk = un fragmento es defectuoso
damage-xml = su XML es defectuoso
damage-c3d = sus parámetros no concuerdan con sus fotogramas
damage-workbook = una hoja no se puede interpretar

expected-number = un solo número positivo
expected-blocks = un tramo de `data` con su frecuencia por cada canal y bloque
expected-signals = un array de celdas con señales de igual longitud
expected-movements = un array de muestras por `nCh` canales por `nM` movimientos
expected-description = una línea de texto por cada columna de `Data`

unsupported-password = un archivo comprimido con contraseña o con una compresión poco habitual
unsupported-otbiolab = un archivo comprimido del primer OTBioLab, o uno sin su descripción
unsupported-workbook = un libro de cálculo OpenDocument o binario
unsupported-office = un documento de Office
unsupported-gzip = un archivo comprimido gzip
unsupported-seven-zip = un archivo comprimido 7-Zip
unsupported-rar = un archivo comprimido RAR
unsupported-pdf = un documento PDF
unsupported-sound = un archivo de audio o video
unsupported-tdms = un archivo TDMS
unsupported-parquet = un archivo de tabla Parquet
unsupported-poly5 = un archivo Poly5 de TMSi
unsupported-hpf = un archivo HPF de Delsys EMGworks
unsupported-spike2 = un archivo de datos de Spike2
unsupported-acq = un archivo ACQ de Biopac AcqKnowledge
unsupported-labchart = un documento de LabChart
unsupported-brain-vision = parte de un registro de BrainVision
unsupported-qualisys = un archivo de proyecto de Qualisys Track Manager
unsupported-vicon = un archivo de captura de Vicon sin procesar
unsupported-wfdb = un registro WFDB en segmentos, o en un formato comprimido o de 10 bits
unsupported-gdf = un archivo GDF
unsupported-pickle = un pickle de Python
unsupported-lfs = un puntero de Git LFS a un archivo

remedy-as-csv = guarda la hoja como CSV o xlsx
remedy-unpack = descomprímelo primero
remedy-unpack-or-own = descomprímelo primero o, si se creó para openhdemg, abre en su lugar el registro o las unidades guardadas
remedy-export = expórtalo como EDF, MAT o CSV desde el programa que lo registró
remedy-pandas = cárgalo con pandas y guárdalo con to_csv
remedy-poly5 = conviértelo a EDF o MAT con la interfaz de TMSi para Python o MATLAB
remedy-hpf = expórtalo como CSV o MAT con Delsys File Utility
remedy-spike2 = en Spike2, expórtalo como datos de MATLAB
remedy-acq = en AcqKnowledge, guárdalo como archivo de MATLAB o de texto, o conviértelo con acq2txt, de bioread
remedy-labchart = en LabChart, expórtalo como archivo de MATLAB o de texto
remedy-mne = cárgalo con MNE-Python y expórtalo como EDF
remedy-c3d = expórtalo como C3D desde el programa que lo registró
remedy-wfdb = conviértelo con wfdb2mat o mit2edf, de WFDB
remedy-otbiolab = ábrelo en OTBioLab+ y expórtalo como MAT
remedy-numpy = guarda el array con numpy.save
remedy-lfs = descarga el archivo en sí con git lfs pull

limit-channels = canales
limit-events = eventos
contents-annotations = anotaciones
contents-markers = marcadores, sin ningún canal analógico
contents-empty-sheets = hojas sin números

limit-samples = muestras entre todos los canales
limit-resampled = muestras una vez igualada la frecuencia de sus canales
limit-parts = partes separadas
limit-nesting = niveles de anidamiento
limit-piece = bytes en un solo fragmento
limit-unpacked = bytes una vez descomprimido

names-nothing = nada
names-all = { $shown }
names-first = { $shown } y { $more } más

cause-many-axes = `{ $name }` tiene más de dos ejes; guarda sus datos como una matriz de muestras por canales
cause-bids-name = «{ $name }» no sirve como nombre de sujeto o de tarea en BIDS; usa solo letras y dígitos
cause-edf-digits = en { $names } hay valores de más de siete dígitos, que EDF no puede expresar; guarda como MAT o CSV
cause-edf-channels = hay demasiados canales para EDF; guarda como MAT o CSV
cause-units-alone = { $format } guarda el EMG junto con sus unidades; indica también el registro del que proceden
cause-zip-size = el registro es demasiado largo para un archivo zip; conviértelo con el comando myosyn
cause-unknown-grid = «{ $code }» no es una matriz conocida; indica una de estas: { $known }; o filas y columnas, como en 16x4; o none
cause-large-grids = las matrices tienen { $electrode_count } electrodos, y el archivo tiene { $channel_count } { $channel_count ->
    [one] canal
   *[other] canales
} de EMG; elige menos matrices o matrices más pequeñas
cause-unknown-signal = el archivo comprimido no contiene ese archivo de señal; indica uno de estos: { $names }
cause-unknown-sheet = el libro no tiene esa hoja; indica una de estas: { $names }
cause-file-names = el patrón «{ $pattern }» no encuentra ningún movimiento en { $name }; escribe el nombre con {"{"}motion{"}"} donde va el movimiento y * en lugar de todo lo demás que cambie
cause-unknown-encoding = «{ $label }» no es una codificación conocida; indica una como windows-1251 o shift_jis
cause-unknown-rest = ninguna etiqueta es «{ $wanted }»; elige el reposo entre { $labels }
cause-no-events = el archivo no tiene eventos de los que tomar etiquetas; asigna el rol label a una columna
cause-unknown-column = no existe la columna «{ $wanted }»; indica un número de 1 a { $count } o un nombre que figure en el archivo
cause-empty-streams = flujos vacíos o de marcadores: { $names }

file-warning-legacy-table = el archivo no está en Unicode y se leyó con la codificación de Europa occidental; si los nombres se ven mal, guárdalo como CSV UTF-8
file-warning-movement-length = Cada movimiento dura { FIXED($trial_s, 2) } s, pero `nR`, `cT` y `rT` dan { FIXED($planned_s, 2) } s; comprueba que las etiquetas concuerden con la señal.
file-warning-orientation = La matriz de datos se leyó como { $fewer } { $fewer ->
    [one] canal
   *[other] canales
} de { $more } { $more ->
    [one] muestra
   *[other] muestras
}; si es al revés, indica dónde están los canales.
file-warning-unknown-channels = channels.tsv incluye { $names }, pero el registro no tiene ningún canal llamado así.
file-warning-bad-channels = channels.tsv señala un mal estado en { $names }.
file-warning-unit-conflict = channels.tsv indica la unidad { $listed } donde el registro tiene { $own }; se usa { $own }.
file-warning-bad-sidecar = { $name } no es JSON válido y se excluye.
file-warning-rate-conflict = El archivo de metadatos indica { $listed_hz } Hz donde el registro tiene { $own_hz } Hz; se usan { $own_hz } Hz.
file-warning-lost-packets = { $count ->
    [one] Se perdió al menos { $count } paquete
   *[other] Se perdieron al menos { $count } paquetes
}.
file-warning-stray-bytes = { $count ->
    [one] Se omitió { $count } byte suelto
   *[other] Se omitieron { $count } bytes sueltos
} entre paquetes.
file-warning-unscaled = El encabezado no da un rango válido para { $names }, así que los números guardados se usan sin escalar.
file-warning-fewer-records = El archivo está truncado a los { FIXED($end_s, 3) } s: contiene { $held } { $held ->
    [one] tramo de datos completo
   *[other] tramos de datos completos
} de los { $promised } que anuncia su encabezado, y eso es lo que se usa.
file-warning-more-records = El archivo continúa más allá de lo que indica su encabezado, { $promised } { $promised ->
    [one] tramo
   *[other] tramos
} de datos; se excluye lo posterior a los { FIXED($end_s, 3) } s.
file-warning-cut-record = El último tramo de datos se corta a los { FIXED($end_s, 3) } s y se excluye.
file-warning-padding = El último tramo de datos se rellena con { $padding } { $padding ->
    [one] copia
   *[other] copias
} de la última muestra, con la marca { $mark }.
file-warning-gaps-written = EDF no admite NaN, así que los huecos de { $names } se escriben como un extremo del rango.
file-warning-rounded = Con { $bits } bits por muestra, el redondeo cambia los valores hasta en { $amount }, sobre todo en { $name }; MAT y CSV los conservan exactos.
file-warning-rate-rounded = EDF no puede expresar { $rate_hz } Hz con exactitud, así que el archivo tiene { FIXED($written_hz, 6) } Hz.
file-warning-relabelled = Las etiquetas de EDF deben ser distintas y admiten 16 caracteres ASCII, así que las de { $names } son { $labels }.
file-warning-units-shortened = EDF admite 8 caracteres ASCII por unidad, así que en lugar de { $units } figura { $written }.
file-warning-grids-lost = Este formato no permite guardar la disposición de las matrices; MAT y BIDS la conservan.
file-warning-units-lost = Las unidades motoras que contiene el archivo no se guardan con él; expórtalas como unidades.
file-warning-bridged = Las muestras NaN o infinitas ({ $missing_count } en total, la primera a los { FIXED($time_s, 3) } s, muestra { $first_sample } del canal { $channel }) se rellenaron con líneas rectas; si los huecos son largos, repite el registro o recórtalos.
file-warning-missing-tracks = En el archivo comprimido faltan las muestras de { $names }.
file-warning-undescribed-traces = El archivo comprimido no indica qué hay en { $names }; se supone que tres trazas son la fuerza adquirida, la trayectoria realizada y la trayectoria objetivo, en ese orden.
file-warning-short-traces = El EMG continúa tras el final de { $names }, así que ahí se mantiene el último valor, si lo hay.
file-warning-bad-markers = Los marcadores de { $name } no se pueden leer y se excluyen.
file-warning-unattributed = El archivo comprimido no indica qué adquisición corresponde a { $names }, así que eso se excluye; para conservarlo, exporta la adquisición como MAT desde OTBioLab+.
file-warning-cut-sample = { $name } termina en medio de la muestra { $sample_count }, que se excluye; si las trazas parecen ruido, exporta el registro como MAT.
file-warning-acquisitions = El archivo comprimido contiene varias adquisiciones ({ $names }), y se usa la primera.
file-warning-decimal-point = El punto de «{ $cell }», en la línea { $line }, se lee como punto decimal; si separa los miles, indica que el separador decimal es la coma.
file-warning-legacy-text = El archivo no está en Unicode y se leyó con la codificación de Europa occidental; si los nombres se ven mal, indica su codificación.
file-warning-title = La línea { $line } se interpretó como un título, y no como muestras.
file-warning-counting-header = La línea { $line } solo tiene números consecutivos, y se interpretó como el encabezado.
file-warning-wide = La tabla es más ancha que larga, así que { $row_count ->
    [one] su única fila
   *[other] cada una de sus { $row_count } filas
} se leyó como un canal; si no es así, indica dónde están los canales.
file-warning-section = En la línea { $number } empieza otra sección, que se excluye.
file-warning-blocks = El archivo contiene { $count } bloques de datos, el segundo a partir de la línea { $line }; se unen uno tras otro.
file-warning-other-block = El bloque que empieza cerca de la línea { $line } tiene otros canales u otra frecuencia, y se excluye con todo lo que le sigue; expórtalo como un archivo aparte.
file-warning-remarks = Se omiten las líneas sin muestras ({ $count } en total; la primera es la línea { $line }).
file-warning-numbers-in-text = La columna { $number } contiene texto como «{ $cell }» y no es un canal; si esos números son muestras, guarda cada uno en su propia celda.
file-warning-joined-blocks = El archivo contiene { $count } bloques de datos; se unen uno tras otro.
file-warning-blocks-left-out = El bloque { $number } tiene otros canales, unidades o frecuencias, y se excluye con todo lo que le sigue; expórtalo como un archivo aparte.
file-warning-sheets = Se lee la hoja { $name }; para leer otra ({ $names }), elígela como variable.
file-warning-chosen-variable = Se toma { $name } como el EMG; si está en otra variable ({ $names }), elígela.
file-warning-checksum = Las muestras de { $names } no coinciden con la suma de comprobación del encabezado; puede que el archivo esté dañado o pertenezca a otro encabezado.
file-warning-files-left-out = Se excluirá lo que no es un registro legible: { $names }.
file-warning-joined-files = Se unen { $file_count } archivos, uno tras otro.
file-warning-unlabelled-files = Se unen { $file_count } archivos, uno tras otro. Si sus nombres dicen qué movimiento contiene cada uno, indica un patrón de nombres, como {"{"}motion{"}"}_*.
file-warning-labelled-files = Se unen { $file_count } archivos como repeticiones de { $motion_count } { $motion_count ->
    [one] movimiento
   *[other] movimientos
}, según sus nombres: { $name } es el movimiento { $motion }. Si no es así, indica un patrón de nombres, como {"{"}motion{"}"}_*.
file-warning-in-file = En { $name }: { $warning }
file-warning-cut-file = Está truncado: tiene menos muestras de las que anuncia su encabezado.
file-warning-cut-line = La línea { $last_line }, la última, está cortada y se excluye.
file-warning-short-lines = A algunas líneas les faltan celdas ({ $count } en total; la primera es la línea { $line }); sus últimas celdas se consideran vacías.
file-warning-zeros = La línea { $line } solo contiene ceros y cuenta como la muestra 0; elimínala si hace de encabezado.
file-warning-mixed-units = Los canales de EMG tienen unidades distintas ({ $units }) y se usan tal como están.
file-warning-resampled = Los datos de { $names } se remuestrearán a los { $rate_hz } Hz del EMG más rápido.
file-warning-held = Los datos de { $names } se mantendrán en su último valor, porque terminan antes que el resto del EMG.
file-warning-silent-rest = La etiqueta «{ $label }» se toma como reposo, porque los músculos están inactivos con ella y activos con las demás. Si no es así, indica qué etiqueta es el reposo (--rest).
file-warning-loud-rest = Lo que se toma como reposo es una contracción clara, y los músculos están inactivos con «{ $label }». Comprueba que las etiquetas concuerden con la señal, o indica qué etiqueta es el reposo (--rest).
file-warning-moved-zero = El reposo siempre lleva el número 0, así que el movimiento 0 del archivo pasa a ser el { $label }.
file-warning-stray-labels = `{ $name }` tiene { $count ->
    [one] una celda suelta en la muestra { $sample }, a la que
   *[other] { $count } celdas sueltas, la primera en la muestra { $sample }, a las que
} se asignó la etiqueta vecina.
file-warning-numbered-words = Los movimientos se numeran desde 1 en orden alfabético, con 0 para el reposo: { $words }.
file-warning-shared-role = Varias columnas tienen el rol { $role }, y se usa `{ $name }`.
file-warning-gaps = Algunas muestras están vacías o son NaN o infinitas ({ $count } en total; la primera: { $time }muestra { $sample } de { $name }).
file-warning-gap-time = { FIXED($time_s, 3) } s,{ " " }
file-warning-cut-column = El archivo está truncado: { $name } termina tras { $count } de las { $promised } muestras que anuncia el encabezado.
file-warning-fitted-labels = `{ $name }` tiene { $count } { $count ->
    [one] valor
   *[other] valores
} para { $sample_count } muestras, y se ajustó por el final.
file-warning-recast = Por sus valores, { $name } no es una señal y tiene el rol { $role }; si no es así, asígnale otro.
file-warning-unplaced = Los datos de { $names } no se pudieron clasificar y se conservarán como auxiliares; si no lo son, asígnales otro rol.
file-warning-standby = Los datos de { $names } se usarán como EMG, ya que el archivo no marca nada como tal; comprueba que sea el archivo correcto.
file-warning-misnamed = Los datos de { $names } se usarán como EMG, porque tienen nombre de tiempo o de contador pero fluctúan como una señal; si no son EMG, asígnales otro rol.
file-warning-blank = Los datos de { $names } se excluirán porque nunca cambian; para mantener en su lugar un electrodo sin señal, asígnale el rol emg.
file-warning-axes = Las columnas { $names } se llaman como los ejes de un sensor y se conservarán como movimiento; si son EMG, asígnales ese rol.
file-warning-accelerometer = Las columnas { $names } reflejan juntas la gravedad y se conservarán como acelerómetro; si son EMG, asígnales ese rol.
file-warning-not-emg = Los datos de { $names } se conservarán como auxiliares, porque cambian muy pocas veces o muy despacio para ser EMG; si lo son, asígnales el rol emg.
file-warning-like-emg = Los datos de { $names } también se usarán como EMG, porque se parecen a las columnas que se llaman así; si no son EMG, asígnales otro rol.
file-warning-doubted = Los datos de { $names } se usarán como EMG por su nombre o su posición, aunque cambian pocas veces o despacio; si no se trata de un electrodo defectuoso, asígnales otro rol.
file-warning-not-rising = Los valores de { $names } deberían aumentar como un tiempo o un contador, y no lo hacen; si son una señal, asígnales ese rol.
file-warning-empty = Se excluirá lo que no tiene valores: { $names }.
file-warning-places = { $shown }
file-warning-first-places = { $shown }, y en { $more } { $more ->
    [one] lugar
   *[other] lugares
} más
file-warning-time-unit = La unidad de { $name } no está clara; indícala, o indica la frecuencia.
file-warning-milliseconds = { $name } aumenta de 1 en 1 y se leyó como milisegundos; si cuenta muestras, indica la frecuencia.
file-warning-stamp-rate = Las marcas de tiempo dan { $measured_hz } Hz, pero se usan { $used_hz } Hz; puede que falten muestras o que la frecuencia sea incorrecta.
file-warning-uneven-stamps = Las marcas de tiempo son irregulares, con { $measured_hz } Hz de promedio; las muestras se consideran equiespaciadas.
file-warning-time-gaps = El registro tiene huecos, y se unen las muestras de ambos lados: { $places }.
file-warning-time-gap = { FIXED($lost_s, 4) } s antes de la muestra { $sample }
file-warning-restarts = El tiempo retrocede { $places }; las muestras se mantienen en el orden del archivo.
file-warning-restart = en la muestra { $sample }
file-warning-given-rate = El archivo declara { $stated_hz } Hz; se usan los { $given_hz } Hz que indicaste.
file-warning-skips = El contador de la columna { $column } da saltos, así que faltan muestras: { $places }.
file-warning-skip = { $count } antes de la muestra { $sample }
file-warning-cut-chunk = El archivo está truncado en el fragmento del byte { $byte }, tras { $sample_count } muestras, que son las que se usan.

## decomposition

decomposition-error-too-few-channels = hay muy pocos canales de EMG para encontrar unidades motoras ({ $usable } { $usable ->
    [one] utilizable
   *[other] utilizables
} en una matriz; se necesitan { $needed }); registra con una matriz de alta densidad o usa sinergias musculares
decomposition-error-rate-too-low = una frecuencia de muestreo de { $sample_rate_hz } Hz es demasiado baja para encontrar unidades motoras (se necesitan { $needed_hz } Hz); registra a 2000 Hz o más, o usa sinergias musculares
decomposition-error-rate-too-high = una frecuencia de muestreo de { $sample_rate_hz } Hz es demasiado alta para descomponer ({ $limit_hz } Hz como máximo); remuestrea el registro a unos 2000 Hz
decomposition-error-envelope = la señal es una envolvente, que no contiene potenciales de acción; registra EMG sin procesar o usa sinergias musculares
decomposition-error-too-short = el registro es demasiado corto para encontrar unidades motoras ({ FIXED($duration_s, 1) } s; se necesitan { $needed_s } s); registra una contracción de 20 s o más
yield-limit-noise = El ruido limita el número de unidades motoras: la señal está { FIXED($ratio_db, 0) } dB por encima de él, y un buen resultado necesita { $needed_db } dB o más. Limpia la piel, revisa el gel y el electrodo de referencia, y aléjate de las fuentes de alimentación.
yield-limit-clipping = La saturación limita el número de unidades motoras: el { FIXED($percent, 1) } % de las muestras está en el límite del amplificador. Baja la ganancia o contrae con menos fuerza.
yield-limit-channels = El número de canales limita el número de unidades motoras: en una matriz solo funcionan { $count }. Una matriz con 64 canales en buen estado distingue más unidades.
yield-limit-rate = La frecuencia de muestreo de { $sample_rate_hz } Hz limita el número de unidades motoras. Registra a 2000 Hz o más.
yield-limit-duration = La contracción corta, de unos { $duration_s } s, limita el número de unidades motoras. Mantén una contracción estable durante 20 s o más.
yield-limit-unknown = Se encontraron pocas unidades motoras, aunque ni el ruido, ni la saturación, ni el número de canales lo explican. Centra la matriz sobre el vientre del músculo y mantén una contracción suave y estable sin mover la articulación.

model-error = las unidades motoras guardadas están dañadas ({ $problem }); vuelve a descomponer o a calibrar

model-damage-filter-length = longitud de filtro imposible
model-damage-sample-rate = frecuencia de muestreo imposible
model-damage-channel-count = demasiados canales
model-damage-channel = un canal no existe
model-damage-weights = los pesos de los canales están incompletos
model-damage-unit-count = número de unidades imposible
model-damage-background = el fondo está incompleto
model-damage-filter = un filtro o una forma de onda están incompletos

edit-error = la edición { $number } se refiere a un tren, un canal o una muestra que no existe; corrígela o vuelve a descomponer

inspection-error-no-grid = queda muy poco de la matriz de la unidad { $unit }; recupera algunos canales o elimina la unidad
inspection-error-empty = la unidad { $unit } no tiene descargas de las que aprender; deshaz la última edición o elimina la unidad

editing-error-other-recording = las unidades proceden de { $wanted_samples } muestras de { $wanted_channels } { $wanted_channels ->
    [one] canal
   *[other] canales
}, y este registro tiene { $found_samples } de { $found_channels }; usa el que se descompuso
editing-error-other-rate = los tiempos de las unidades están a { $wanted_hz } Hz, y los de este registro, a { $found_hz } Hz; usa el que se descompuso, leído a la misma frecuencia
editing-error-other-trains = estos trenes de descargas no concuerdan con este registro y sus unidades; usa un archivo creado a partir de este registro
editing-error-other-signal = este registro no muestra las unidades en sus descargas, así que es otro, está desplazado en el tiempo o tiene los canales en otro orden; usa el que se descompuso, o ejecuta myosyn decode para seguir las unidades en este

measure-error-bad-limit = «{ $text }» no es un límite; escribe una medida, >= o <= y un número, como en silhouette>=0.9
measure-error-unknown-measure = no existe la medida «{ $name }»; elige entre { $names }
measure-error-bad-plateau = la meseta debe durar 1 s o más y quedar dentro de los { FIXED($duration_s, 1) } s del registro; indica otro inicio u otro final
measure-error-none-kept = ninguna unidad pasa el filtro; hazlo menos estricto y, si el filtro lo requiere, comprueba que las unidades estén validadas y tengan su registro
measure-warning-no-plateau = No se encontró ningún tramo estable de 3 s, así que no se mide nada en una meseta; si la hay, indica su inicio y su final.
measure-warning-no-coherence = No se calcula la coherencia: requiere una meseta de 3 s y unidades suficientes para dos grupos que descarguen durante toda ella.
measure-warning-no-grid = No se conoce la disposición de los electrodos, así que no hay velocidad de conducción ni amplitud diferencial; indica la matriz cada vez que abras el registro.
measure-warning-no-values = Ninguna unidad tiene un valor de «{ $name }», así que ninguna cumple ese límite.
measure-warning-not-validated = Las unidades no se han validado, así que ninguna cumple un límite de concordancia entre dos fuentes.

tracking-error-unlike = los dos registros difieren en sus canales o en su frecuencia; empareja registros de las mismas matrices

## kinematics

import-error-doubled = las columnas { $first } y { $second } representan lo mismo; quita una o cámbiale el nombre
import-error-missing-axis = a { $marker } le falta una de sus columnas x, y, z; añádela o quita las otras
import-error-no-palm = el sistema de referencia de la palma necesita palm_thumb, palm_little y palm_top, visibles en todos los intentos y no alineados; corrige estos marcadores, o quítalos y da las puntas de los dedos en el sistema de referencia de la palma
import-error-blank = en la línea { $line } falta { $column }; añade el valor o quita la línea
import-error-backwards = el valor de { $column } en la línea { $line } no es posterior al que lo precede; ordena las filas y distingue los intentos en una columna llamada trial
import-error-one-row = el intento de la línea { $line } solo tiene esa fila; dale al menos dos, todas con el mismo intento y la misma condición
import-error-no-motor = el intento que empieza en la línea { $line } no tiene posición del motor; añádela o quita el intento
import-error-motor-outside = en la línea { $line } el motor marca { $reading }, que está fuera de su rango; indica como rango del motor sus lecturas con la mano abierta y cerrada
import-error-unknown-range = la columna { $column } no dice hasta dónde puede llegar el motor; indica como rango del motor sus lecturas con la mano abierta y cerrada
import-error-empty-range = el rango de un motor necesita dos números distintos; indica sus lecturas con la mano abierta y cerrada
import-error-command-outside = la orden de la línea { $line } no está entre 0 y 1; vuelve a reproducir el registro
import-error-other-recording = las órdenes terminan en la muestra { $last }, pero el registro tiene { $count } muestras; indica el registro que se reprodujo
import-error-no-cues = en el registro no se pide ningún movimiento; indica uno con etiquetas restimulus
import-error-unknown-motion = en el registro nunca se pide el movimiento { $label }; elige entre sus etiquetas

measure-error-no-trials = no se terminó ningún intento; deja que al menos uno llegue al final
measure-error-nothing-to-measure = no hay posición del motor ni mano natural con la que comparar; añade una columna motor o indica el archivo de la mano natural
measure-error-no-motor = la repetibilidad se mide respecto a la posición del motor; añade una columna motor
measure-error-too-few-strokes = el motor no cierra y abre dos veces en una misma décima parte de su rango; registra al menos dos ciclos completos y comprueba que la mano se mueva
measure-error-missing-fingertips = ningún intento de la mano { $hand ->
    [native] natural
   *[artificial] artificial
} tiene las puntas de los cinco dedos; indica x, y, z para thumb, index, middle, ring y little (del pulgar al meñique)
measure-error-unpaired = ningún intento tiene otro del mismo nombre en el archivo de la mano natural; ponles los mismos nombres, o indica un solo intento de la mano natural para todos

header-remedy-commands = indica el resultado de `myosyn replay`, con sample y motor_1
header-remedy-trajectories = el encabezado necesita time_s, y además motor o puntas de dedos como index_x_mm, index_y_mm e index_z_mm

assessment-warning-run-ended = la serie terminó tras { $ended } de { $count } { $count ->
    [one] intento
   *[other] intentos
}
assessment-warning-short-cues = se excluyen las indicaciones más cortas que un paso de control: { $short_count }
assessment-warning-unused-columns = columnas sin usar: { $has_more ->
    [true] { $named } y más
   *[false] { $named }
}
assessment-warning-interpolated = se interpolaron los valores que faltaban: { $count } en total, en tramos de { FIXED($longest_s, 2) } s como máximo
assessment-warning-little-travel = el motor apenas se aleja del extremo abierto; revisa su unidad y el rango del motor
assessment-warning-unseen-marker = el marcador { $name } nunca se ve en el intento { $trial }, ni en { $others } más
assessment-warning-small-hand = la mano es demasiado pequeña para estar en milímetros; si está en otras unidades, termina en _cm o _m los encabezados de las puntas de los dedos
assessment-warning-trials-left-out = la similitud excluye { $left_out } de los intentos, por faltar la punta de un dedo o un único intento de la mano natural con el mismo nombre
assessment-warning-no-activation = ningún intento puso la mano en movimiento, así que no se calcula la similitud
assessment-warning-unlike = las manos son muy distintas; comprueba que ambas estén en el sistema de referencia de la palma, y si la natural es una mano izquierda
assessment-warning-speed-limit = el límite de velocidad restringe { $count } de las velocidades: las de { $steps } { $steps ->
    [one] paso
   *[other] pasos
} por actualización en adelante van a { FIXED($limit, 0) }
assessment-warning-closing-limit = el límite de cierre restringe el barrido al { FIXED($percent, 0) } % del rango
assessment-warning-sweep-ended = el barrido terminó tras { $ended } de { $count } { $count ->
    [one] ciclo
   *[other] ciclos
}
assessment-warning-already-closed = la mano ya estaba cerrada una cuarta parte al inicio de { $closed_count } de los { $count } intentos, que { $closed_count ->
    [one] se excluye
   *[other] se excluyen
}; ábrela entre un intento y otro
assessment-warning-native = mano natural: { $warning }

## control

calibration-error-no-motions = el registro no tiene etiquetas de movimiento con las que calibrar; asigna el rol label a la columna que las contiene (--role), tómalas de sus eventos (--events-as-labels) o guarda una etiqueta `restimulus` por cada muestra, con 0 para el reposo
calibration-error-no-rest = el registro no tiene reposo con el que comparar los movimientos; indica qué etiqueta es el reposo (--rest) o registra unos segundos con la etiqueta 0
calibration-error-too-short = el movimiento { $label } nunca se mantiene medio segundo; vuelve a registrarlo durante unos segundos
calibration-error-named-too-short = «{ $name }» nunca se mantiene medio segundo; vuelve a registrarlo durante unos segundos
calibration-error-too-many-motions = el registro tiene { $count } etiquetas distintas, demasiadas para ser movimientos; revisa `restimulus`
calibration-error-no-channels = ningún canal tiene una señal utilizable; revisa los electrodos y repite el registro
calibration-error-unknown-motion = el movimiento { $label } no está en la calibración; elige una de sus etiquetas
calibration-error-place = la posición de una postura consta de dos órdenes de motor; indica cada una entre 0 y 1
calibration-error-missing-motion = falta el movimiento { $label } en el registro; regístralo o exclúyelo
calibration-error-missing-part = falta en el registro el movimiento { $part }, que es parte de la combinación { $label }; regístralo o excluye la combinación
calibration-error-combination = la combinación { $label } no se distingue de las demás; dale una etiqueta propia mayor que 0 y un conjunto de dos o más partes distintas que no tenga ninguna otra
calibration-error-combination-text = una combinación consta de una etiqueta nueva y las etiquetas o los nombres de sus partes; escríbela como en 8=1+5
calibration-error-one-motion = el control por dos puntos necesita un movimiento que cierre la mano y otro que la abra, pero solo se ha registrado el movimiento { $label }; registra otro más
calibration-error-one-named-motion = el control por dos puntos necesita un movimiento que cierre la mano y otro que la abra, pero solo se ha registrado «{ $name }»; registra otro más
calibration-error-one-channel = este método necesita dos canales que funcionen y la señal tiene uno; revisa los electrodos o usa sinergias musculares
calibration-error-sites = los dos puntos de control deben ser canales distintos que funcionen; elige un par en el buscador de puntos de control
calibration-error-threshold = un umbral es una proporción de la contracción más fuerte; indícalo entre el 1 % y el 90 %
calibration-error-vectors = esa tabla de vectores modificadores es para { $singles } { $singles ->
    [one] movimiento simple
   *[other] movimientos simples
} y { $combined } { $combined ->
    [one] combinado
   *[other] combinados
}, como en el artículo; calibra esos o usa vectores ajustados
calibration-error-no-shared-motion = el registro no contiene ninguno de los movimientos de la calibración; registra el reposo y dos de ellos, con los mismos nombres o números
calibration-error-no-examples = esta calibración no conserva ejemplos que adaptar; vuelve a calibrar

pipeline-error-channel-count = la calibración es para { $calibrated } { $calibrated ->
    [one] canal
   *[other] canales
}, pero esta señal tiene { $found }; usa los mismos electrodos o vuelve a calibrar
pipeline-error-sample-rate = la calibración es para { $calibrated_hz } Hz, pero esta señal tiene { $found_hz } Hz; registra a la misma frecuencia o vuelve a calibrar
pipeline-error-damaged = la calibración está dañada; restáurala desde una copia o vuelve a calibrar

arming-error-no-hand = no responde ninguna mano; conecta una primero
arming-error-no-signal = no hay una señal válida que seguir; conecta una, calíbrala y revisa sus canales
arming-error-unconfirmed = esta señal es simulada o reproducida; confirma que permites que mueva una mano real

calibration-warning-recorded-combination = El movimiento { $label } está registrado, así que se aprende tal cual y no a partir de sus partes.
calibration-warning-recorded-name = La etiqueta { $label } es la de «{ $name }», que se aprende tal como se registró: dale a la combinación una etiqueta propia.
calibration-warning-combinations-unused = Solo los métodos combined y recurrent-mixture reconocen combinaciones.
calibration-warning-inseparable = Esta señal no se puede separar en unidades motoras: { $cause }.
calibration-warning-no-grid = para eso hace falta una matriz densa de electrodos
calibration-warning-smoothed = los electrodos ya la han suavizado
calibration-warning-short = el registro es demasiado corto
calibration-warning-rate = su frecuencia de muestreo no es adecuada
calibration-warning-no-units = No se encontraron unidades motoras confiables en esta señal.
calibration-warning-few-units = Se encontraron muy pocas unidades motoras para { $postures }.
calibration-warning-hold-longer = { $cause } Mantén cada movimiento más tiempo al calibrar, o cambia al control por músculos.
calibration-warning-synergies-instead = { $cause } En su lugar se usan sinergias musculares.
calibration-warning-envelopes-instead = { $cause } En su lugar se usan las envolventes de los músculos.
calibration-warning-rank-above-channels = Solo hay { $count } { $count ->
    [one] canal que funciona
   *[other] canales que funcionan
}, así que hay ese mismo número de sinergias, y no { $rank }.
calibration-warning-rank-above-units = Solo hay { $count } { $count ->
    [one] unidad motora
   *[other] unidades motoras
}, así que hay ese mismo número de sinergias, y no { $rank }.
calibration-warning-rest = reposo
calibration-warning-loud-rest = El reposo es una contracción clara en comparación con { $name }, así que la mano no hará lo que se pretende, sea cual sea la precisión: indica qué etiqueta es el reposo (--rest), o repite el registro y relájate del todo.
calibration-warning-weak-repetition = La repetición { $number } de { $name } es mucho más débil que las demás, o distinta de ellas: vuelve a registrarla.
calibration-warning-strong-repetition = La repetición { $number } de { $name } es mucho más fuerte que las demás: vuelve a registrarla.
calibration-warning-like-rest = { $other } apenas se distingue del reposo: haz el movimiento con más firmeza y relájate del todo entre repeticiones.
calibration-warning-alike = { $one } y { $other } no se distinguen entre sí: diferencia más los dos movimientos o excluye uno.
calibration-warning-mistaken = { $one } se confunde a menudo con { $other }: diferencia más los dos movimientos o excluye uno.
calibration-warning-small-reach = Esta calibración no alcanzará todos los objetivos entre agarres: las mezclas solo cubren el { FIXED($percent, 0) } % de ese espacio.
calibration-warning-wavering = Esta calibración no alcanzará todos los objetivos entre agarres: las mezclas sostenidas oscilan un { FIXED($percent, 0) } % del rango.
calibration-warning-unreached = { $fault } { $remedy }
calibration-warning-better-with = Funciona mejor con { $title }.
calibration-warning-distinct-postures = Vuelve a calibrar con movimientos más diferenciados y mantén estable cada uno.
calibration-warning-rank-was-set = El número de sinergias se fijó en { $rank }, lo que puede explicar los problemas que siguen: calibra primero sin fijarlo.
calibration-warning-units-left-out = Las unidades motoras no se pueden seguir tras un desplazamiento de los electrodos, y se excluyen: vuelve a calibrar para tenerlas.
calibration-warning-unknown-motions = Se excluyen los movimientos que no se registraron en la calibración: { $labels }.
calibration-warning-matched-by-number = Los movimientos no tienen nombre a la vez en la calibración y en el registro, así que se emparejan por número y podrían estar intercambiados: comprueba que { $names } sean los movimientos { $labels }.
calibration-warning-one-motion = Un solo movimiento dice poco sobre cómo se han desplazado los electrodos: registra dos.

## training

design-error-no-number = el orden contrabalanceado depende del número de participante; termina su código con un número, como en P07
design-error-no-statements = el cuestionario no tiene afirmaciones; añade al menos una

pool-warning-other-survey = Estas personas respondieron a afirmaciones distintas de las del resto, así que se agrupan sus pruebas, pero no sus cuestionarios: { $names }.
pool-warning-other-time-limit = Estas personas tuvieron un límite de tiempo distinto al del resto, lo que influye en sus aciertos y sus tiempos: { $names }.
pool-warning-other-familiarisation = Estas personas tuvieron un tiempo de familiarización distinto al del resto: { $names }.
pool-warning-cut-short = Una familiarización de { $name } terminó antes de tiempo.
pool-warning-unbalanced = El orden está desequilibrado, { $first } frente a { $second }, así que la práctica o el cansancio pueden favorecer a un controlador.

pool-exclusion-same-comparison = es la misma comparación que { $file }; quita una de las dos
pool-exclusion-same-participant = hay una comparación anterior de su participante en { $file }, y cada persona cuenta una sola vez; quita ese archivo para usar este
pool-exclusion-same-profile = es del mismo perfil que { $file }, y cada persona cuenta una sola vez; si son dos personas, da a cada una un código de participante en la página del resultado y vuelve a guardar ambos archivos
pool-exclusion-simulated = es una simulación, y nunca se agrupa con resultados de personas; agrupa las comparaciones simuladas por separado
pool-exclusion-other-pair = compara { $own }, y el conjunto compara { $usual }; agrupa cada par de controladores por separado

comparison-problem-test = falta una prueba o se detuvo antes de tiempo; termina la comparación en Entrenar y vuelve a guardarla
comparison-problem-survey = un cuestionario no tiene respuesta a todas las afirmaciones; termina la comparación en Entrenar y vuelve a guardarla
comparison-problem-controller = sus dos pruebas indican el mismo controlador; vuelve a guardar la comparación

experiment-error-no-number = el orden de los bloques depende del número de participante; indica un código que termine en un número, como P07
experiment-error-trial-count = ese número de intentos no es válido; indica un número entero de 1 a { $most }
experiment-error-lacks-controller = esta calibración no permite usar el controlador del experimento; calibra con al menos dos canales y dos movimientos, o elige otro controlador
experiment-error-other-motions = esta calibración tiene movimientos distintos de los del inicio del experimento; vuelve a aquella calibración en Perfiles o empieza otro experimento
experiment-error-other-signal = una señal simulada y la de una persona nunca se mezclan; conecta la señal con la que empezó este experimento o empieza otro
experiment-error-recording = un registro no puede seguir indicaciones; conecta un dispositivo o el antebrazo virtual
experiment-error-inconsistent = los bloques y los intentos del experimento no coinciden con su diseño; vuelve a guardarlo desde la página

experiment-warning-unfinished = El experimento quedó sin terminar en el caso de { $names }. Solo cuentan los bloques completos.
experiment-warning-other-plan = Estas personas tuvieron movimientos, descansos o números de intentos distintos de los de la primera: { $names }.
experiment-warning-rest-cut-short = Se acortó un descanso entre bloques en el caso de { $names }.
experiment-warning-recalibrated = La calibración cambió durante el experimento en el caso de { $names }.
experiment-warning-faults = Los problemas de la señal detuvieron el controlador durante más de la vigésima parte de un bloque en el caso de { $names }.
experiment-warning-unbalanced = El diseño está desequilibrado: sus { $count } órdenes o grupos no tienen todos el mismo número de personas.

experiment-exclusion-no-block = no tiene ningún bloque completo; continúa el experimento en Entrenar y vuelve a guardarlo
experiment-exclusion-simulated = es una simulación, y nunca se agrupa con resultados de personas; agrupa los experimentos simulados por separado
experiment-exclusion-other-design = su experimento, su controlador o su vista de la mano no son los de la mayoría de los archivos; agrupa cada diseño por separado
experiment-exclusion-same-participant = su participante ya se cuenta en { $file }; quita ese archivo para usar este

## session

refusal-uncalibrated = para esto hace falta una calibración adecuada a la señal; calibra primero
refusal-decoder = para esto hace falta el controlador propio de Myosyn, y el control lo tiene un decodificador externo; cámbialo en Conectar

## study

study-error-numbers = «{ $typed }» no es una lista de números a partir de 1; escríbela como en 1-8, 10
study-error-threshold = «{ $typed }» no es un umbral; indica un número entre 0 y 1, como 0,05
study-error-no-such-channel = no existe el canal { $number }; elige canales del 1 al { $count }
study-error-flat = todos los canales elegidos están planos; revisa los electrodos o elige otros canales
study-error-too-short = hay menos de medio segundo de movimiento que estudiar; usa un registro más largo
study-error-no-labels = este estudio necesita saber qué movimiento se hizo en cada momento; usa un registro con una etiqueta por muestra
study-error-no-movements = ninguno de los movimientos elegidos está en el registro; elige entre sus etiquetas o deja la selección vacía
study-error-rank = no se pueden obtener { $rank } sinergias de { $count } { $count ->
    [one] canal
   *[other] canales
}; pide { $count } o menos
study-error-overflow = los valores de las muestras son demasiado grandes para los cálculos; guárdalos en microvoltios, milivoltios o voltios
study-error-no-grid = para comparar motoneuronas con músculos hace falta EMG sin procesar de una matriz de al menos 16 electrodos; elige otro estudio para este registro
study-error-no-clusters = ese estudio no tiene grupos de movimientos; usa un estudio de capacidad de dos personas o más
study-error-repeated-person = dos filas de la tabla corresponden a «{ $name }»; deja una fila por persona

survey-error-empty = la línea { $line } no tiene ninguna afirmación; escribe una o quita la línea
survey-error-unquoted = la línea { $line } tiene más celdas que el encabezado; pon entre comillas rectas (") las afirmaciones que lleven coma
survey-error-direction = la línea { $line } tiene «{ $cell }» en la columna reversed; escribe yes si estar de acuerdo es desfavorable para el controlador, y no en caso contrario
survey-error-repeated = la línea { $line } repite una afirmación anterior; quita una de las dos
survey-error-comment = la línea { $line } empieza por #, y puede ser un comentario o una afirmación; quita el # o la línea
survey-error-too-long = la línea { $line } supera el límite de { $statements } afirmaciones de { $letters } letras; acorta el cuestionario

header-remedy-survey = empieza con la línea statement,reversed y pon cada afirmación en una fila; en la columna reversed, escribe yes si estar de acuerdo es desfavorable para el controlador, y no en caso contrario

header-remedy-clinical = titula una columna «person», rellénala con los nombres de los registros y añade una columna por variable

study-warning-no-labels = El registro no tiene etiquetas de movimiento, así que no se excluyó el reposo y no se puede decir nada de cada movimiento por separado.
study-warning-no-controller = No se pudo probar ningún controlador: { $cause }.
study-warning-no-row = La tabla no tiene ninguna fila para { $name }, así que se excluye de las pruebas.
study-warning-shared-row = { $name } comparte su fila de la tabla con otro registro, y las pruebas los tratan como dos personas.
study-warning-untested = «{ $variable }» no se sometió a prueba: no contiene números ni exactamente dos grupos.
study-warning-rule-unmet = Ningún número de sinergias hasta { $most } tiene { $criterion }, así que no se cumple la regla; { $count ->
    [one] se muestra
   *[other] se muestran
} { $count }.
study-warning-full-rank = La regla solo se cumple con tantas sinergias como canales, y así se ajustan a cualquier cosa; con más electrodos podrían aparecer más.
study-warning-unclean = La señal tiene deriva o zumbido, así que se filtró antes de aplicar el procedimiento del artículo.
study-warning-negative = Los valores negativos se tomaron como 0; si es EMG sin procesar, no lo marques como ya preparado.
study-warning-flat-channels = Se excluyeron los canales planos: { $numbers }.
study-warning-faulty-channels = Se conservaron canales que parecen defectuosos: { $numbers }. Cada uno puede añadir una sinergia propia, así que prueba sin ellos.
study-warning-no-layout = El archivo no indica la disposición de la matriz, así que se supuso que sus canales van de arriba abajo en columnas de ocho.
study-warning-only-muscles = Solo se muestran los músculos: { $cause }.
study-warning-no-units = No se encontraron unidades motoras confiables, así que solo se muestran los músculos.
study-warning-sources-rule-unmet = Con { $sources }, ningún número de sinergias hasta { $most } tiene un R² de 0,8, así que no se cumple la regla; los conjuntos usan { $most }.
study-warning-names-differ = Los movimientos se agrupan por número, pero los registros llaman al movimiento { $label } tanto «{ $one }» como «{ $other }»; pon nombre a todos los movimientos en todos los registros, o a ninguno.
study-warning-simulated-pooled = Aquí se agrupan registros simulados con registros de personas; quita unos u otros antes de sacar conclusiones.
study-warning-not-clustered = No se formaron grupos de sinergias: para eso hacen falta dos personas, tres sinergias y tres movimientos que hayan hecho todas las personas.
study-warning-odd-montage = tiene { $count } { $count ->
    [one] canal
   *[other] canales
}, mientras que los demás tienen { $usual }; elige canales que estén en todos

## profile

archive-error-foreign = esto no es un perfil exportado; elige un archivo cuyo nombre termine en .myosyn
archive-error-damaged = el archivo está dañado o incompleto, así que no se importó nada; vuelve a copiarlo o a exportarlo
archive-error-gone = es una carpeta, o se ha movido o modificado; vuelve a elegir el archivo

link-error-foreign = este enlace no es de Myosyn; copia el enlace completo, de principio a fin
link-error-newer = el enlace se creó con una versión más reciente de Myosyn (versión { $version } de su formato); actualiza Myosyn y vuelve a abrirlo
link-error-damaged = el enlace se cortó o cambió por el camino, como a veces ocurre con los programas de correo; cópialo entero del mensaje o pídelo de nuevo
link-error-too-large = esto no cabe en un enlace; envíalo como archivo
link-error-unknown = el enlace contiene algo que esta versión de Myosyn no conoce; actualiza Myosyn o pide un enlace nuevo
link-error-nothing-to-replay = solo se puede reproducir una prueba de objetivos con al menos una trayectoria válida

plan-error-title = un plan necesita un título de hasta { $most } caracteres
plan-error-notes = las notas de un plan pueden tener hasta { $most } caracteres
plan-error-days = un plan abarca de 1 a 7 días por semana
plan-error-steps = un plan necesita de 1 a { $most } juegos o pruebas
plan-error-rounds = cada paso de un plan necesita de 1 a { $most } rondas

## devices

refusal-recording = se está registrando un ejercicio; termínalo o detenlo, y luego activa la mano
refusal-simulated-calibration = esta calibración se hizo con un antebrazo simulado; calibra con tu propia señal
refusal-disarmed = la mano real no sigue la señal; actívala primero
refusal-checking = se está comprobando un dispositivo; deja que la comprobación acabe o termínala, y luego activa la mano
refusal-check-armed = no se puede comprobar ningún dispositivo mientras la mano pueda moverse; detenla primero
refusal-check-not-still = la mano que se comprueba debe ser la que está en uso y estar quieta; elígela y espera a que se detenga
refusal-check-closed = la mano está demasiado cerrada para este movimiento; quítale lo que sujete, ábrela y vuelve a intentarlo

link-problem-taken-over = otra pestaña de Myosyn ha tomado este amplificador; trabaja allí o recupéralo
link-problem-bridge = el puente no responde; inicia `myosyn serve` con su amplificador y usa la dirección que muestra, que cambia cada vez
link-problem-bluetooth = el brazalete está fuera de alcance; muévelo para despertarlo, acércalo y cierra Myo Connect
link-problem-out-of-reach = el dispositivo está fuera de alcance; enciéndelo, cárgalo, acércalo y cierra las otras aplicaciones que lo usen
link-problem-unplugged = el dispositivo se desenchufó; vuelve a enchufarlo
link-problem-no-interface = este dispositivo no tiene interfaz WebUSB; olvídalo aquí y añádelo como cable o adaptador
link-problem-usb = no se pudo abrir el dispositivo; cierra las otras pestañas y los programas que lo usen y, en Windows, asígnale el driver WinUSB
link-problem-port = no se pudo abrir el puerto, probablemente porque está en uso; cierra las otras pestañas y los programas que lo usen, como Arduino IDE o el software del fabricante

device-problem-mute = nada responde en este puerto; enciende el dispositivo y revisa su cable, o elige tú su tipo y su velocidad en baudios (una Ability Hand nueva debe cambiarse antes a UART, y una AmazingHand siempre hay que elegirla)
device-problem-garbled = el dispositivo envía datos que Myosyn no puede leer, lo que suele deberse a una velocidad en baudios incorrecta; elige su tipo y la velocidad que usa su firmware
device-problem-baud-rate-refused = este adaptador no funciona a { $baud_rate } baudios; si el dispositivo necesita esa velocidad, usa otro adaptador o ajusta el dispositivo a una menor
device-problem-silent = el dispositivo ha dejado de responder; revisa su alimentación y su cable
device-problem-too-slow = llegan menos de 10 muestras por segundo; acorta la espera en el bucle del sketch
device-problem-wrong-rate = las muestras deberían llegar a { $nominal_hz } Hz, pero no es así; acércate al adaptador, si lo hay, y revisa la frecuencia en el firmware del dispositivo
device-problem-lumpy = las muestras llegan a ráfagas, así que una mano se detendría una y otra vez; si es un puerto FTDI, como el de la Cyton, pon su temporizador de latencia en 1 ms en la configuración de puertos del sistema
device-problem-other-rate = este dispositivo debería muestrear a { $stated_hz } Hz, pero se han medido { $measured_hz } Hz, así que Myosyn usa { $measured_hz } Hz
device-problem-low-supply = la alimentación de la mano está baja y, si baja más, la mano se abrirá sola; deja lo que sujeta y luego carga o cambia su batería
device-problem-motors-limited = la mano está limitando sus motores ({ $motors }), que pueden estar calientes o sobrecargados; deja lo que sujeta, ábrela y déjala descansar
device-problem-decimal-commas = las comas de estas líneas se leen como comas decimales; si deben separar canales, usa un solo tipo de separador en el sketch
device-problem-doubtful-commas = estas líneas parecen tener comas decimales, pero cada coma se lee como el inicio de otro canal; si no es así, escribe los decimales con punto
device-problem-link = { $problem }
device-problem-reported = { $problem }
device-problem-unknown-control-mode = esta SoftHand no indica que acepte posiciones, y en otro modo de control se cerraría con fuerza; comprueba con la herramienta del fabricante que su modo de control sea Position, y luego confírmalo

hand-motor-thumb = pulgar
hand-motor-index = índice
hand-motor-middle = dedo medio
hand-motor-ring = anular
hand-motor-little = meñique
hand-motor-thumb-turn = giro del pulgar

device-check-cut-short = la comprobación terminó antes de tiempo, así que puede haber pasado por alto algún fallo; repítela y deja que acabe
device-check-unrecognised = Myosyn no reconoció este dispositivo; el informe indica qué se probó y qué respondió, así que guárdalo y envíalo con la marca y el modelo
device-check-unread-text = a { $baud_rate } baudios envía texto, pero no líneas regulares de números; haz que su sketch imprima una línea de números por muestra, al menos 10 por segundo
device-check-not-ready = el dispositivo se reconoció, pero no arrancó; apágalo y enciéndelo, compruébalo otra vez y envía el informe si eso no ayuda
device-check-too-little = llegó demasiado poco para medir su frecuencia; revisa su alimentación y su cable, y deja que la comprobación acabe
device-check-rate = envía { FIXED($rate_hz, 0) } muestras por segundo
device-check-reply-rate = informa de su posición { FIXED($rate_hz, 0) } veces por segundo
device-check-other-rate = envía { FIXED($rate_hz, 0) } muestras por segundo y debería enviar { FIXED($stated_hz, 0) }; acércate al adaptador, si lo hay, y revisa la frecuencia en su firmware
device-check-no-loss = no se perdió ninguna muestra
device-check-loss-unseen = no llegaron muestras dañadas, pero este dispositivo no numera sus muestras, así que las perdidas no se notarían
device-check-small-loss = se perdió el { FIXED($percent, 2) } % de sus datos, demasiado poco para importar
device-check-loss = se perdió el { FIXED($percent, 1) } % de sus datos; si es inalámbrico, acércalo y cárgalo, y si no, prueba un cable más corto sin concentrador
device-check-pauses = no llegó nada durante hasta { $pause_ms } ms, lo que detendría una mano; cierra los programas que carguen el equipo, acerca el dispositivo si es inalámbrico y pon en 1 ms el temporizador de latencia de un puerto FTDI
device-check-restarts = el dispositivo se reinició { $count ->
    [one] una vez
   *[other] { $count } veces
}; revisa su batería o su alimentación, y su cable
device-check-quiet = el ruido en reposo es bajo
device-check-noise-unjudged = ningún canal es mucho más ruidoso que los demás, pero el dispositivo no indica su escala, así que no se puede decir si su ruido es alto o bajo
device-check-noisy = estos canales tienen ruido en reposo: { $numbers }; relaja del todo el brazo, limpia la piel, presiona los electrodos y mantén quietos sus cables
device-check-flat = estos canales no tienen señal: { $numbers }; si deberían tenerla, revisa sus cables y la alimentación de los sensores
device-check-railed = estos canales están en el límite de su rango: { $numbers }; comprueba que sus electrodos y la referencia estén sobre la piel, y baja la ganancia
device-check-no-hum = no hay zumbido de la red eléctrica
device-check-hum-unseen = el zumbido de la red no se puede medir en esta señal, que está suavizada o es demasiado lenta
device-check-weak-hum = hay un poco de zumbido de red de { $mains_hz } Hz, que Myosyn filtra
device-check-hum = el zumbido de red de { $mains_hz } Hz supera al ruido en estos canales: { $numbers }; usa el equipo con su batería, aléjate de los cables de corriente y revisa el electrodo de referencia
device-check-no-position = la mano no informa de su posición, así que Myosyn no puede comprobarla ni moverla con seguridad; su firmware debe indicar dónde está diez veces por segundo
device-check-not-moved = la mano no se activó, así que no se comprobó su movimiento
device-check-interrupted = el movimiento se detuvo antes de acabar; repite la comprobación para comparar la posición
device-check-followed = se pidió a la mano cerrarse un { FIXED($asked, 0) } % de su recorrido; se cerró un { FIXED($moved, 0) } % y volvió
device-check-echoed = la mano repite exactamente lo que se le ordena, como hace una sin sensores de posición, así que se desconoce su posición real; debería haberse cerrado un { FIXED($asked, 0) } % y vuelto, y si no lo viste, revisa la alimentación y el cableado de sus servos
device-check-stuck = se pidió a un motor cerrarse un { FIXED($asked, 0) } % de su recorrido y no se movió; revisa la alimentación de la mano y que nada la bloquee
device-check-reversed = un motor se abrió cuando se le pidió cerrarse; no uses esta mano hasta que se hayan revisado su tipo y su cableado
device-check-missed = se pidió a un motor cerrarse un { FIXED($asked, 0) } % de su recorrido y se cerró un { FIXED($moved, 0) } %; antes de usar la mano, comprueba que el modelo elegido sea el correcto y que nada la bloquee
device-check-not-back = la mano se cerró como se le pidió, pero quedó a un { FIXED($left, 0) } % de su recorrido del punto de partida; revisa si hay rozamiento en sus tendones y articulaciones

trouble-board-unreachable = el adaptador no logra comunicarse con su placa; pon el interruptor de la placa en PC y el del adaptador en GPIO 6, y revisa la batería
trouble-board-silent = la placa no envía muestras; presiona su botón de reinicio o vuelve a enchufarla
trouble-armband-unreachable = el adaptador no logra comunicarse con ningún Myo; mueve el brazalete para despertarlo, cárgalo y cierra Myo Connect
trouble-unknown-model = esta SoftHand no indica qué modelo es; elige el modelo
trouble-not-under-host-control = la mano está configurada para obedecer a sus propias entradas; pon su modo de entrada en USB con la herramienta del fabricante
trouble-not-in-position-mode = la mano no está configurada para aceptar posiciones; pon su modo de control en Position con la herramienta del fabricante
trouble-no-motor-power = los motores no reciben corriente; conecta la fuente de alimentación o la batería de la mano
trouble-armband-silent = el dispositivo está conectado, pero no envía señal; muévelo para despertarlo, acércalo, cárgalo o apágalo y vuelve a encenderlo
trouble-emg-refused = este gForce se niega a enviar EMG sin procesar, algo que no todos los modelos pueden hacer; apágalo, vuelve a encenderlo y consulta su modelo con el fabricante
trouble-hand-starting = la mano no ha terminado de arrancar; espera a su autocomprobación y, si no basta, revisa su alimentación y su calibración con la herramienta del fabricante
trouble-wrong-servos = no responden los ocho servos como SCS0009 en modo de posición; revisa sus cables, su alimentación y sus identificadores
trouble-device-fault = el dispositivo tiene una avería; apágalo, vuelve a encenderlo y revisa su firmware
trouble-unsupported-version = el dispositivo usa otra versión del protocolo de Myosyn; actualiza Myosyn o el firmware del dispositivo
trouble-amplifier-unreachable = el puente no logra comunicarse con su amplificador; enciéndelo y revisa su red y la dirección indicada a `myosyn serve`

stream-problem-not-found = aún no se ha encontrado ningún flujo LSL llamado «{ $name }»; inicia el programa que lo envía, revisa cómo está escrito el nombre, incluidas las mayúsculas, y permite LSL en el cortafuegos, si lo hay
stream-problem-ambiguous = hay más de un flujo LSL llamado «{ $name }», así que no se usa ninguno; detén los demás, o indica el ID de origen del flujo correcto en lugar de su nombre
stream-problem-unreachable = se encontró el flujo «{ $name }», pero no responde; permite los puertos TCP y UDP de LSL en el cortafuegos del equipo que lo envía
stream-problem-ended = el flujo «{ $name }» ha terminado; vuelve a iniciar su programa y Myosyn continuará automáticamente
stream-problem-silent = el flujo «{ $name }» no envía nada; inicia la adquisición o la decodificación en su programa
stream-problem-changed = el flujo «{ $name }» ha vuelto con otros canales u otra frecuencia, y cuenta como una señal nueva; comprueba que la calibración siga siendo adecuada
stream-problem-strings = el flujo «{ $name }» contiene texto, como los marcadores, y no números; indica otro flujo
stream-problem-irregular = el flujo «{ $name }» tiene una frecuencia irregular, y el EMG necesita una constante; asígnale una frecuencia nominal en su programa
stream-problem-rate = el flujo «{ $name }» declara { $rate_hz } Hz, que no es una frecuencia de EMG; indica un flujo de al menos 10 Hz
stream-problem-wrong-rate = el flujo «{ $name }» declara { $rate_hz } Hz, pero envía unas { FIXED($measured_hz, 0) } muestras por segundo; corrige su frecuencia nominal o revisa su red
stream-problem-not-emg = el flujo «{ $name }» es de tipo «{ $kind }», y ninguno de sus canales está marcado como EMG; indica otro flujo, o di cuáles son EMG con --lsl-channels, como en 1-8 o all
stream-problem-not-numbers = el flujo «{ $name }» envía muestras que no son números, y se descartan; excluye los canales sin conectar con --lsl-channels
stream-problem-not-commands = el flujo «{ $name }» tiene { $count } { $count ->
    [one] canal
   *[other] canales
}, así que no contiene órdenes; envía las dos órdenes de motor y, si quieres, la etiqueta del movimiento como tercer canal
stream-problem-unusable = el flujo «{ $name }» no se puede usar: { $cause }
stream-problem-no-command = `myosyn serve` no responde, así que no entra ni sale ningún flujo; vuelve a iniciarlo y usa la dirección que muestra, que cambia cada vez
stream-problem-taken-over = otra pestaña de Myosyn ha tomado los flujos; trabaja allí o recupéralos
stream-problem-version = esta página y `myosyn serve` son de versiones distintas; abre la dirección que muestra el comando y recarga la página

## library

library-cancelled = se canceló la tarea
library-unreadable = no se puede leer { $path } ({ $cause }); revisa la ruta
library-in-file = { $path }: { $cause }
library-no-files = no hay nada que leer; indica al menos un archivo
library-empty-folder = { $path } no contiene registros; indica un archivo, o una carpeta que tenga alguno
library-large-folder = { $path } contiene más de { $most } archivos; indica la carpeta de un solo registro
library-several-recordings = no se puede leer { $path }, una carpeta con { $count } registros BIDS; indica un solo archivo
library-transposed = el EMG es de { $rows } por { $columns }, es decir, más canales que muestras; transponlo para que sea de muestras por canales
library-no-channel = no hay ningún canal en el índice { $index }; indica índices a partir de 0 y menores que { $count }
library-bad-span = no se puede excluir el intervalo de { $start_s } a { $end_s } s; indica un inicio de 0 o más y un final posterior
library-altered-units = se añadieron o se quitaron unidades de su lista; vuelve a descomponer
library-other-electrodes = las unidades proceden de { $wanted } canales a { $wanted_hz } Hz, pero el registro tiene { $found } a { $found_hz } Hz; usa un registro de los mismos electrodos o descompón este
library-packet-width = el flujo tiene { $wanted } { $wanted ->
    [one] canal
   *[other] canales
} y este paquete tiene { $found }; proporciona muestras por canales, de los mismos electrodos
library-no-cues = el registro no tiene etiquetas de movimiento de las que aprender; ejecútalo sin aprender de las indicaciones
library-cannot-learn = solo pattern y combined aprenden de las indicaciones; calibra con uno de ellos
library-learning-off = el aprendizaje está desactivado en la calibración; calibra con el aprendizaje activado
library-no-units = No se encontraron unidades motoras confiables en esta señal. Las sinergias musculares funcionan sin ellas.
library-hum = A los { FIXED($first_s, 1) } s apareció un zumbido de la red eléctrica de { $mains_hz } Hz, que se filtró a partir de entonces.
library-left-out = El canal { $channel } dejó de funcionar y se excluyó, por primera vez a los { FIXED($first_s, 1) } s y durante { FIXED($total_s, 1) } s en total: revisa su electrodo.
library-held = La mano se quedó quieta { FIXED($total_s, 1) } s en total, por primera vez a los { FIXED($first_s, 1) } s: { $cause }. { $remedy }
library-moved = { $placement } Se detectó a los { FIXED($first_s, 1) } s.

## cli

mapping-heading = Lo que hace la mano con cada movimiento:
mapping-opens = abre la mano
mapping-closes = cierra la mano
mapping-guessed = Lo que hace la mano con { $names } es una suposición, porque el nombre no lo deja claro. Defínelo con --tie, como en --tie "{ $example }=open-hand", o con --place.
mapping-matches = Se aprendió a partir de { $motions }.
mapping-legend = La columna `motion` tiene 0 para el reposo, { $motions }.
motion-count = { $value } { $value ->
    [one] movimiento
   *[other] movimientos
}

## app

## The app

app-error-live-restarted = el proceso que lee la señal se detuvo y se ha reiniciado; tu calibración se conserva, pero repite el ejercicio o la prueba que estuviera en curso
app-error-live-keeps-stopping = el navegador detiene una y otra vez el proceso que lee la señal; cierra otras pestañas y vuelve a conectar, o guarda tu calibración y recarga la página
app-error-worker-died = un proceso se detuvo antes de terminar, quizá por falta de memoria; tu calibración se conserva, así que cierra otras pestañas y vuelve a intentarlo
app-error-editor-died = el proceso que contiene el registro se detuvo, quizá por falta de memoria; tus ediciones se conservan, así que cierra otras pestañas y vuelve a intentarlo
app-error-no-bridge = esa dirección no corresponde a ningún puente; inicia `myosyn serve` con un amplificador o un flujo, y pega la dirección completa que muestra
app-error-devices-not-listed = el navegador no mostró la lista de dispositivos; permítelos en la configuración de este sitio y, si usas Bluetooth, comprueba que esté encendido
app-error-limits-not-kept = el navegador no recordará estos límites; vuelve a fijarlos la próxima vez o permite que este sitio guarde datos
app-error-choice-not-kept = el navegador no recordará este tipo ni esta velocidad en baudios; vuelve a elegirlos la próxima vez o permite que este sitio guarde datos
app-error-limits-unreadable = no se pueden leer los límites guardados para una mano real, así que se aplican los más suaves; vuelve a fijarlos cuando la actives
app-error-no-samples = no llegaron muestras, así que no hay nada que guardar; revisa la señal
app-error-could-not-use = no se pudo usar { $name }: { $cause }
app-error-file-gone = es una carpeta, se ha movido o modificado, o no cabe en la memoria; vuelve a elegir el archivo, o elige uno más corto
app-error-far-too-large = es demasiado grande para ser el archivo correcto; elige otro
app-error-recording-too-large = el registro no cabe en la memoria; exporta una parte más corta
app-error-rate-not-stated = el archivo no indica su frecuencia de muestreo; indica la frecuencia a la que se registró
app-error-download-refused = el navegador no permitió guardar el archivo; permite las descargas en esta página
app-error-folder-too-large = la carpeta contiene demasiados archivos; arrastra solo la que tiene los registros
app-error-folder-unreadable = una parte de la carpeta no se puede leer; elige sus archivos en su lugar
app-error-folder-empty = la carpeta está vacía; arrastra una que tenga registros
app-error-no-number = «{ $typed }» no es válido ahí; indica un número, como { $example }
app-error-no-whole-number = «{ $typed }» no es válido ahí; indica un número entero a partir de { $least }
app-error-ambiguous-comma = la coma de «{ $typed }» podría separar miles o decimales; quítala, o usa un punto para los decimales
app-error-no-units = no se encontraron unidades motoras confiables en esta señal
app-error-units-at-other-rate = los tiempos de las unidades de { $name } están a { $rate_hz } Hz; compara dos descomposiciones de un mismo registro
app-error-saved-with-other-settings = el estudio guardado es de otro tipo o tiene otros ajustes; vuelve a esos ajustes o añade el registro en sí
app-error-round-under-way = hay una ronda o un ejercicio en curso; termina primero y vuelve a intentarlo
app-error-link-waits = ha llegado un enlace; termina lo que estás haciendo y lo encontrarás encima de los juegos
app-error-compared-other-signal = una señal simulada nunca se compara con la de una persona; conecta la señal con la que empezó esta comparación o empieza otra
app-error-compared-other-controllers = a esta calibración le falta uno de los dos controladores; calibra con los electrodos con los que empezó esta comparación o empieza otra
app-error-name-taken = ya existe un perfil llamado «{ $name }»; usa ese o elige otro nombre
app-error-newer-profile = ese perfil se guardó con una versión más reciente de Myosyn y se deja intacto; actualiza Myosyn para abrirlo
app-error-deleted-elsewhere = este perfil se eliminó en otra pestaña; elige o añade un perfil
app-error-nothing-deleted = no se eliminó nada de lo guardado: { $cause }
app-error-stored-calibration = no se pudo usar una calibración guardada: { $cause }
app-error-attachment-damaged = su archivo está dañado; elimínalo e importa una exportación anterior
app-error-export-of-this-tab = no se pudo leer el almacenamiento del navegador, así que el archivo solo contiene lo hecho en esta pestaña; si lo importas más tarde, eso se añadirá al perfil
app-error-export-lacks-files = en el archivo faltan registros o calibraciones que el navegador ya no pudo leer ({ $count }); conserva también cualquier exportación anterior

storage-trouble-newer = una versión más reciente de Myosyn guardó los perfiles de este navegador, así que se dejan intactos; cierra todas las pestañas de Myosyn y vuelve a abrirlo con conexión a internet
storage-trouble-full = el disco está lleno, o este sitio ha agotado su cuota; libera espacio o elimina los registros que ya no necesites
storage-trouble-unavailable = el navegador no permite que Myosyn guarde nada; sal de la navegación privada o permite que este sitio guarde datos
storage-trouble-unreadable-profile = no se puede leer la entrada con el nombre, la mano y el plan de este perfil, así que sus cambios no se guardan; consulta la página del perfil

profile-outcome-imported =
    { $count ->
        [0] Se importó, sin entradas nuevas.
        [one] Se importó, con 1 entrada nueva.
       *[other] Se importó, con { $count } entradas nuevas.
    }
profile-outcome-deleted = Se ha eliminado el perfil.
profile-outcome-persistent = El navegador conservará tus perfiles.
profile-outcome-not-persistent = El navegador no lo permitió. Instala Myosyn o añádelo a tus marcadores, y vuelve a pedirlo.

unsaved-repetitions = Las repeticiones que has registrado aún no forman parte de una calibración; termínala en Calibrar.
unsaved-study-recording = El registro guiado no está guardado; guárdalo en Analizar, en Estudios de sinergias.
unsaved-recording = El último registro de tu señal no está guardado; guárdalo en Conectar.
unsaved-unit-edits = Tus ediciones de las unidades motoras no están guardadas; guárdalas en Analizar.
unsaved-hand-assessment = El resultado de la evaluación de la mano no está guardado; guárdalo donde la hiciste.
unsaved-plan-draft = No se ha copiado el enlace al plan que estás escribiendo.
unsaved-report-note = Tu nota del informe no se ha impreso ni guardado.

job-stage-reading-file = Leyendo { $name }
job-stage-reading-samples = Leyendo las muestras
job-stage-reading-files = Leyendo los archivos
job-stage-checking-channels = Revisando los canales
job-stage-learning = Aprendiendo tus movimientos
job-stage-searching = Buscando unidades motoras
job-stage-searching-on = Buscando unidades motoras: { $count } hasta ahora
job-stage-validating = Descomponiendo por separado los canales impares y los pares
job-stage-measuring-units = Midiendo las unidades
job-stage-extracting-neuron-synergies = Extrayendo sinergias de motoneuronas
job-stage-extracting-synergies = Extrayendo sinergias
job-stage-extracting-muscle-synergies = Extrayendo sinergias musculares
job-stage-writing = Guardando como { $format }
job-stage-writing-units = Guardando las unidades para { $format }
job-stage-saving-recording = Guardando el registro
job-stage-measuring = Midiendo los movimientos
job-stage-examining = Examinando los registros: { $done_count } de { $count }
job-stage-pooling = Reuniendo los resultados
job-stage-exporting-profile = Exportando el perfil
job-stage-importing-profile = Importando el perfil

hand-state-absent = Revisa su cable y su alimentación. Cuando vuelva, estará desactivada.
hand-state-sweeping = Se mueve sola, en un barrido.
hand-state-checking = Se está comprobando y no sigue ninguna señal.
hand-state-moving-in-check = Se cierra un poco por sí sola y vuelve.
hand-state-following = Sigue la señal.
hand-state-opening = Se desactivará en cuanto esté abierta.
hand-state-uncalibrated = Se podrá activar cuando haya una señal calibrada.
hand-state-exercising = Se podrá activar cuando termine el ejercicio.
hand-state-still = Se queda como está.
hand-state-signal-stopped = La señal se detuvo. Revisa el brazalete y su cable.
hand-state-signal-had-gap = Hubo un corte en la señal. Puedes volver a activar la mano.
hand-state-railed = Un electrodo no da una señal válida. Presiónalo contra la piel o baja la ganancia.
hand-state-was-railed = Un electrodo no dio una señal válida. Si vuelve a pasar, presiónalo contra la piel o baja la ganancia.
hand-state-overrun = Este equipo no puede seguir el ritmo. Cierra otros programas o usa menos matrices.
hand-state-was-overrun = Este equipo no pudo seguir el ritmo. Si vuelve a pasar, cierra otros programas o usa menos matrices.
hand-state-untrusted = La señal no es de tus músculos. Comprueba que los electrodos estén sobre la piel.
hand-state-was-untrusted = La señal no era de tus músculos. Vuelve a activar la mano cuando los electrodos estén sobre la piel.
hand-state-unplaced = Para mostrar cómo está colocado el brazalete, mantén varios movimientos distintos, dos segundos cada uno.
hand-state-link-broken = Se cortó la conexión con la mano.
hand-state-changed = Cambió la señal, la calibración o el método.
hand-state-unattended = Esta página dejó de responder durante un rato.
hand-state-hidden = Esta página quedó oculta o se bloqueó la pantalla.
hand-state-decoder-late = Las órdenes del decodificador llegan tarde, o la señal se ha detenido.
hand-state-decoder-was-late = Se interrumpieron las órdenes del decodificador o la señal. Vuelve a activar la mano cuando se restablezcan.
hand-state-decoder-not-a-number = El decodificador envió órdenes que no son números.
hand-state-no-command = El controlador no dio ninguna orden utilizable. Vuelve a calibrar.
