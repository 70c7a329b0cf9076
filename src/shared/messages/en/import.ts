export default {
  title: 'Import',
  mapTitle: 'Import a map',
  source: {
    drop: 'Drop a file here, or paste cells with Ctrl+V',
    formats:
      'A workbook (.xlsx, .xls or .ods), a CSV or TSV file, or cells copied from a spreadsheet. You see a preview before anything changes.',
    dropMap: 'Drop a map file here',
    mapFormats:
      'An Open-RMF building or navigation graph, a LIF layout, or a workbook with Locations and Links sheets. You see a preview before anything changes.',
    choose: 'Choose a file…',
    template: 'Save an empty template',
    workbook: 'Save this scenario as a workbook',
  },
  pasted: 'Pasted cells',
  another: 'Choose another',
  encoding: 'Encoding',
  mode: {
    label: 'What becomes of the rows that you have',
    replace: 'Replace my rows',
    merge: 'Add and update',
  },
  table: {
    holds: 'This table holds',
    leaveOut: 'Not imported',
    headerRow: 'Headers are in row',
    noHeader: '(0 for none)',
    rows: '{n} {n|row|rows}',
    someRows: 'Showing {shown} of {count} rows: the first, and those with problems',
    preview: 'Preview',
    row: 'Row',
    column: 'What column {letter} {header} holds',
  },
  map: {
    levels: 'Floors',
    places: 'Stops',
    lifts: 'Lifts',
    chargers: 'Chargers',
    graph: 'Lanes that your robots use',
    vehicleOption: '{name} ({lanes} lanes)',
    graphOption: 'Graph {graph} ({lanes} lanes)',
    hint: 'Chargers become stations. This map replaces any that the scenario has.',
  },
  problems: 'Problems in the import',
  changes: {
    added: '{count} added',
    changed: '{count} changed',
    removed: '{count} removed',
    separator: ', ',
    none: 'Nothing would change.',
    blocked: 'Nothing can be imported until the errors above are put right.',
    errors: '{n} {n|error|errors}',
  },
  accept: 'Import',
  acceptAnyway: 'Import and fix afterwards',
  done: 'Imported. Undo takes it all back.',
  tooLarge: 'This file is over the limit of {megabytes} MB. Split it, or remove what WardHive does not need.',
  tooDeep:
    'This file is nested more than {most} levels deep, which no real one is. Check that it is the right file.',
  tooManyValues:
    'This file holds more values than WardHive reads at once. Split it, or check that it is the right file.',
  emptyFile: 'There is nothing in this file. Check that it was saved completely.',
  notText: 'This is not a kind of file that WardHive reads. Check that it is the right file.',
  otherFile: {
    picture:
      'This is a picture ({type}), and WardHive cannot read a table from one. Choose the spreadsheet that it shows. A floor plan belongs on the site’s map.',
    document:
      'This is a document ({type}), not a spreadsheet. Copy its table into a spreadsheet, or paste the cells.',
    archive: 'This is an archive ({type}) of other files. Unpack it, and choose the file that you need.',
    database: 'This is a database ({type}). If it is a backup, restore it in Settings.',
    drawing: 'This is a CAD drawing. Save it as a picture to use it as a floor plan.',
    markup:
      'This is a web page or an XML file, whatever its name says. If it holds a table, open it in your spreadsheet program and save it as .xlsx.',
  },
  xlsTooLarge:
    'An .xls file may be up to {megabytes} MB. Open this one in your spreadsheet program and save it as .xlsx.',
  damagedText: 'Part of this file is not valid UTF-8. Save it again from the program that made it.',
  repeatedKey: 'Line {line}, column {column}: the field “{key}” is given twice. Keep one.',
  jsonSyntax:
    'Line {line}, column {column}: “{found}” is not valid JSON here. Check the commas, brackets and straight double quotes.',
  jsonComma: 'Line {line}, column {column}: the JSON lacks a comma before this. Add one.',
  jsonLastComma: 'Line {line}, column {column}: JSON allows no comma before a closing bracket. Remove it.',
  jsonUnfinished:
    'Line {line}, column {column}: the JSON ends before all its brackets are closed. Close them, or check that the file was saved completely.',
  jsonOpenText:
    'Line {line}, column {column}: this JSON text has no closing double quote. Add one, or check that the file was saved completely.',
  jsonComment: 'Line {line}, column {column}: JSON allows no comments. Remove this one.',
  notJson: 'This is not a JSON file. If it is a table or a map, import it to make a scenario file.',
  notTasks: 'This is not a list of tasks. Write them as in a scenario file, between [ and ].',
  tooManyRows:
    'There {most|is|are} more than {most} {most|row|rows} here, which is the limit. Remove some, or split the scenario.',
  tooManyColumns:
    'This row has more than {most} columns, which is the limit. Copy the table alone to a new sheet.',
  zipTooLarge:
    'Unpacked, this workbook is over the limit of {megabytes} MB, or has too many parts. Copy the tables alone to a new one.',
  damagedWorkbook:
    'This workbook is damaged or incomplete. Open it in your spreadsheet program and save it again as .xlsx.',
  notXlsx:
    'This Office file is not an .xlsx, .xls or .ods workbook, or it has a password. Save it as .xlsx without one, or as CSV.',
  isJson: 'This is a JSON file, not a table or a map. A scenario file needs no import: open it as it is.',
  noHeader:
    'No row of headers was found. Add one, such as Task, Module, Time, Duration, or say what the table holds and match its columns.',
  sheetSkipped:
    'This sheet does not look like a roster or another of WardHive’s tables, and is left out. Nothing in it changes when or where a task runs. If it should, choose the sheet and say what it holds.',
  noRows: 'There are no rows to import. Fill some in under the headers.',
  rowSkipped:
    'The row “{text}” looks like a heading or a total, and is left out. If it is not, fill in its other cells.',
  rowInOneCell: '“{text}” looks like a whole row in one cell. Separate its cells as the other rows do.',
  columnUnused: 'The column “{header}” is not imported. If it should be, match it to a field or rename it.',
  columnTwice: 'There are two columns “{header}”. Remove or rename one.',
  columnMissing: 'The table has no column “{header}”. Add one, or match another column to it.',
  extraCell:
    '“{text}” is under no header, so the row may have slipped. Put any cell that holds a separator in double quotes, or give this column a header.',
  noLatest:
    'There is no column “Latest start”, so each task starts exactly at its time. Add one to give the planner room.',
  modulesMade:
    'These module types were added, with a guessed stock and no extra work a day: {ids}. Check them.',
  stationsMade: 'These stations were added, with room for every robot: {ids}. Check them.',
  robotsMade: 'These robots were added, with a daily limit of 24 hours: {ids}. Check them.',
  fleetMade:
    'The file has no robots, so {count} {count|stand-in was|stand-ins were} added, with a daily limit of 24 hours. Import the real ones before you rely on a plan.',
  stopsNeedMap:
    'These tasks have stops, and there is no map. Import the map first, then this table into that scenario (--into).',
  moreProblems: 'And {count} more. Mend those above, and try again.',
  yamlSyntax:
    'Line {line}, column {column}: this is not valid YAML. Check the indentation and brackets, or save the map again from the traffic editor.',
  yamlAlias:
    'A YAML alias in this file points at nothing that it can use. Save the map again from the traffic editor.',
  tooManyAliases:
    'This file repeats its parts through more than {most} YAML aliases, which is the limit. Save the map again from the traffic editor.',
  notBuilding:
    'This is not an Open-RMF building map: it has no levels. Choose a .building.yaml file, a navigation graph or a LIF layout.',
  coordinates:
    'Maps in “{system}” coordinates cannot be read. Save the map in reference_image or cartesian_meters.',
  noSuchVertex:
    'This level has no vertex {value}. Correct the number, or save the map again from the traffic editor.',
  noSuchLevel: 'The map has no level “{value}”. Correct the name.',
  noLanes: 'The map has no lanes, so no robot can go anywhere. Draw them in the traffic editor.',
  noSuchGraph: 'The map has no lanes in graph {graph}. Choose one of: {graphs}.',
  noScale:
    'This level has no measurement, so a pixel counts as a metre and travel times will be wrong. Add one in the traffic editor.',
  notAligned:
    'This level shares fewer than two fiducials with the reference level, so it is scaled but not aligned, and its lifts may not connect. Add fiducials in the traffic editor.',
  nameTwice:
    'Two waypoints of this graph are called “{name}”; this one became “{id}”. Open-RMF needs unique names, so rename one in the map.',
  noChargers: 'No charger of this graph became a station. Give each station its location.',
  chargersLeftOut:
    'A scenario has at most {most} stations, so not every charger became one. Group them by hand.',
  noSuchHeader: 'There is no column “{header}”. Give its header as the file has it, or its letter.',
  thousandsMore: 'And thousands more. Mend those above, and try again.',
  encodingGuessed:
    'The file does not say its encoding, and was read as {encoding}: “{sample}”. If that is garbled, save the file as UTF-8, or choose its encoding when importing.',
} as const
