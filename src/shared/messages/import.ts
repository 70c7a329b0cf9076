import type { Catalogue } from './catalogue.ts'

export const importMessages = {
  'import.tooLarge': {
    en: 'This file is over the limit of {megabytes} MB. Split it, or remove what WardHive does not need.',
    zh: '文件超过 {megabytes} MB 的上限。请拆分文件，或删除不需要的内容。',
  },
  'import.tooDeep': {
    en: 'This file is nested more than {most} levels deep, which no real one is. Check that it is the right file.',
    zh: '文件的嵌套超过 {most} 层，正常文件不会如此。请确认文件是否正确。',
  },
  'import.tooManyValues': {
    en: 'This file holds more values than WardHive reads at once. Split it, or check that it is the right file.',
    zh: '文件中的数据项过多，无法一次读取。请拆分文件，或确认文件是否正确。',
  },
  'import.emptyFile': {
    en: 'There is nothing in this file. Check that it was saved completely.',
    zh: '文件中没有内容。请确认文件已完整保存。',
  },
  'import.notText': {
    en: 'This is not a text file. Check that it is the right file, or save it again as UTF-8.',
    zh: '这不是文本文件。请确认文件是否正确，或另存为 UTF-8。',
  },
  'import.damagedText': {
    en: 'Part of this file is not valid UTF-8. Save it again from the program that made it.',
    zh: '文件中有一部分不是有效的 UTF-8。请用生成它的程序重新保存。',
  },
  'import.repeatedKey': {
    en: 'Line {line}, column {column}: the field “{key}” is given twice. Keep one.',
    zh: '第 {line} 行第 {column} 列：字段“{key}”出现了两次，请只保留一个。',
  },
  'import.jsonSyntax': {
    en: 'Line {line}, column {column}: “{found}” is not valid JSON here. Check the commas, brackets and straight double quotes.',
    zh: '第 {line} 行第 {column} 列：此处的“{found}”不是有效的 JSON。请检查逗号、括号和半角双引号。',
  },
  'import.jsonComma': {
    en: 'Line {line}, column {column}: the JSON lacks a comma before this. Add one.',
    zh: '第 {line} 行第 {column} 列：JSON 在此之前缺少逗号，请补上。',
  },
  'import.jsonLastComma': {
    en: 'Line {line}, column {column}: JSON allows no comma before a closing bracket. Remove it.',
    zh: '第 {line} 行第 {column} 列：JSON 的右括号前不能有逗号，请删除。',
  },
  'import.jsonUnfinished': {
    en: 'Line {line}, column {column}: the JSON ends before all its brackets are closed. Close them, or check that the file was saved completely.',
    zh: '第 {line} 行第 {column} 列：JSON 的括号尚未闭合。请补全，或确认文件已完整保存。',
  },
  'import.jsonOpenText': {
    en: 'Line {line}, column {column}: this JSON text has no closing double quote. Add one, or check that the file was saved completely.',
    zh: '第 {line} 行第 {column} 列：这段 JSON 文本缺少结尾的双引号。请补上，或确认文件已完整保存。',
  },
  'import.jsonComment': {
    en: 'Line {line}, column {column}: JSON allows no comments. Remove this one.',
    zh: '第 {line} 行第 {column} 列：JSON 不允许注释，请删除。',
  },
  'import.notJson': {
    en: 'This is not a JSON file. If it is a table or a map, import it to make a scenario file.',
    zh: '这不是 JSON 文件。如果是表格或地图，请先导入，生成场景文件。',
  },
  'import.notTasks': {
    en: 'This is not a list of tasks. Write them as in a scenario file, between [ and ].',
    zh: '这不是任务列表。请按场景文件的写法，把任务放在 [ ] 中。',
  },
  'import.tooManyRows': {
    en: 'There {most|is|are} more than {most} {most|row|rows} here, which is the limit. Remove some, or split the scenario.',
    zh: '行数超过 {most} 行的上限。请删除部分行，或拆分场景。',
  },
  'import.tooManyColumns': {
    en: 'This row has more than {most} columns, which is the limit. Copy the table alone to a new sheet.',
    zh: '该行超过 {most} 列的上限。请把表格单独复制到新的工作表。',
  },
  'import.zipTooLarge': {
    en: 'Unpacked, this workbook is over the limit of {megabytes} MB, or has too many parts. Copy the tables alone to a new one.',
    zh: '该工作簿解压后超过 {megabytes} MB 的上限，或组成部分过多。请把表格单独复制到新的工作簿。',
  },
  'import.damagedWorkbook': {
    en: 'This workbook is damaged or incomplete. Open it in your spreadsheet program and save it again as .xlsx.',
    zh: '该工作簿已损坏或不完整。请用表格软件打开，并重新另存为 .xlsx。',
  },
  'import.notXlsx': {
    en: 'This is not an .xlsx workbook, or it has a password. Save it as .xlsx without one, or as CSV.',
    zh: '这不是 .xlsx 工作簿，或文件设有密码。请另存为无密码的 .xlsx 或 CSV。',
  },
  'import.isJson': {
    en: 'This is a JSON file, not a table or a map. A scenario file needs no import: open it as it is.',
    zh: '这是 JSON 文件，不是表格或地图。场景文件无需导入，直接打开即可。',
  },
  'import.noHeader': {
    en: 'No row of headers was found. Add one, such as Task, Module, Earliest, Latest, Workload, or say what the table holds and match its columns.',
    zh: '找不到表头。请添加表头，如“任务、模块、最早开始、最晚开始、工作量”，或指定表格内容并匹配各列。',
  },
  'import.sheetSkipped': {
    en: 'This sheet has no headers that WardHive knows, and is left out.',
    zh: '该工作表没有可识别的表头，未导入。',
  },
  'import.noRows': {
    en: 'There are no rows to import. Fill some in under the headers.',
    zh: '没有可导入的行。请在表头下方填写内容。',
  },
  'import.rowSkipped': {
    en: 'The row “{text}” looks like a heading or a total, and is left out. If it is not, fill in its other cells.',
    zh: '“{text}”一行像是标题或合计，未导入。如果不是，请补全该行的其他单元格。',
  },
  'import.rowInOneCell': {
    en: '“{text}” looks like a whole row in one cell. Separate its cells as the other rows do.',
    zh: '“{text}”像是整行内容挤在一个单元格里。请按其他行的方式分隔各单元格。',
  },
  'import.columnUnused': {
    en: 'The column “{header}” is not imported. If it should be, match it to a field or rename it.',
    zh: '“{header}”列未导入。如需导入，请为其匹配字段或修改表头。',
  },
  'import.columnTwice': {
    en: 'There are two columns “{header}”. Remove or rename one.',
    zh: '有两列都叫“{header}”。请删除或重命名其中一列。',
  },
  'import.columnMissing': {
    en: 'The table has no column “{header}”. Add one, or match another column to it.',
    zh: '表格缺少“{header}”列。请添加，或把其他列匹配到该字段。',
  },
  'import.extraCell': {
    en: '“{text}” is under no header, so the row may have slipped. Put any cell that holds a separator in double quotes, or give this column a header.',
    zh: '“{text}”上方没有表头，该行可能错位。请给含分隔符的单元格加上双引号，或为该列补上表头。',
  },
  'import.endAsLatest': {
    en: '“{header}” is read as the latest time to start. If the work must be over by then, match it to “Finish by”.',
    zh: '“{header}”按“最晚开始”读取。如果它表示必须完成的时间，请改为匹配“完成期限”。',
  },
  'import.noLatest': {
    en: 'There is no column “Latest”, so each task starts exactly at its time. Add one to give the planner room.',
    zh: '没有“最晚开始”列，每项任务将准点开始。添加该列可让方案更灵活。',
  },
  'import.modulesMade': {
    en: 'These module types were added, with a guessed stock and no carry workload: {ids}. Check them.',
    zh: '已添加以下模块类型，库存为估计值，携带工作量为 0：{ids}。请核对。',
  },
  'import.stationsMade': {
    en: 'These stations were added, with room for every robot: {ids}. Check them.',
    zh: '已添加以下站点，容量可容纳全部机器人：{ids}。请核对。',
  },
  'import.robotsMade': {
    en: 'These robots were added, with a whole day’s energy: {ids}. Check them.',
    zh: '已添加以下机器人，电量按全天计：{ids}。请核对。',
  },
  'import.fleetMade': {
    en: 'The file has no robots, so {count} {count|stand-in was|stand-ins were} added, with a whole day’s energy. Import the real ones before you rely on a plan.',
    zh: '文件中没有机器人，已添加 {count} 台占位机器人，电量按全天计。正式使用方案前，请导入真实车队。',
  },
  'import.stopsNeedMap': {
    en: 'These tasks have stops, and there is no map. Import the map first, then this table into that scenario (--into).',
    zh: '这些任务有停靠点，但还没有地图。请先导入地图，再把表格导入该场景（--into）。',
  },
  'import.moreProblems': {
    en: 'And {count} more. Mend those above, and try again.',
    zh: '另有 {count} 个问题。请先处理以上问题，然后重试。',
  },
  'import.yamlSyntax': {
    en: 'Line {line}, column {column}: this is not valid YAML. Check the indentation and brackets, or save the map again from the traffic editor.',
    zh: '第 {line} 行第 {column} 列：不是有效的 YAML。请检查缩进和括号，或用 Traffic Editor 重新保存地图。',
  },
  'import.yamlAlias': {
    en: 'A YAML alias in this file points at nothing that it can use. Save the map again from the traffic editor.',
    zh: '文件中的某个 YAML 别名没有可用的目标。请用 Traffic Editor 重新保存地图。',
  },
  'import.tooManyAliases': {
    en: 'This file repeats its parts through more than {most} YAML aliases, which is the limit. Save the map again from the traffic editor.',
    zh: '文件中的 YAML 别名超过 {most} 个的上限。请用 Traffic Editor 重新保存地图。',
  },
  'import.notBuilding': {
    en: 'This is not an Open-RMF building map: it has no levels. Choose a .building.yaml file.',
    zh: '这不是 Open-RMF 建筑地图：其中没有楼层。请选择 .building.yaml 文件。',
  },
  'import.coordinates': {
    en: 'Maps in “{system}” coordinates cannot be read. Save the map in reference_image or cartesian_meters.',
    zh: '无法读取“{system}”坐标系的地图。请改用 reference_image 或 cartesian_meters 保存。',
  },
  'import.noSuchVertex': {
    en: 'This level has no vertex {value}. Correct the number, or save the map again from the traffic editor.',
    zh: '该楼层没有编号为 {value} 的顶点。请更正编号，或用 Traffic Editor 重新保存地图。',
  },
  'import.noSuchLevel': {
    en: 'The map has no level “{value}”. Correct the name.',
    zh: '地图中没有楼层“{value}”，请更正名称。',
  },
  'import.noLanes': {
    en: 'The map has no lanes, so no robot can go anywhere. Draw them in the traffic editor.',
    zh: '地图中没有通道，机器人无法通行。请在 Traffic Editor 中绘制。',
  },
  'import.noSuchGraph': {
    en: 'The map has no lanes in graph {graph}. Choose one of: {graphs}.',
    zh: '地图的导航图 {graph} 中没有通道。请选择：{graphs}。',
  },
  'import.noScale': {
    en: 'This level has no measurement, so a pixel counts as a metre and travel times will be wrong. Add one in the traffic editor.',
    zh: '该楼层没有测量线，1 像素按 1 米计，行驶时间将不准确。请在 Traffic Editor 中添加。',
  },
  'import.notAligned': {
    en: 'This level shares fewer than two fiducials with the reference level, so it is scaled but not aligned, and its lifts may not connect. Add fiducials in the traffic editor.',
    zh: '该楼层与基准楼层的共同基准点不足两个，只缩放而未对齐，电梯可能无法连通。请在 Traffic Editor 中添加基准点。',
  },
  'import.nameTwice': {
    en: 'Two waypoints of this graph are called “{name}”; this one became “{id}”. Open-RMF needs unique names, so rename one in the map.',
    zh: '该导航图中有两个路点名为“{name}”，此路点已改为“{id}”。Open-RMF 要求名称唯一，请在地图中重命名。',
  },
  'import.noChargers': {
    en: 'No charger of this graph became a station. Give each station its location.',
    zh: '该导航图中没有可作为站点的充电桩。请为各站点指定地点。',
  },
  'import.chargersLeftOut': {
    en: 'A scenario has at most {most} stations, so not every charger became one. Group them by hand.',
    zh: '场景最多有 {most} 个站点，部分充电桩未设为站点。请手动合并。',
  },
  'import.noSuchHeader': {
    en: 'There is no column “{header}”. Give its header as the file has it, or its letter.',
    zh: '没有“{header}”列。请按文件中的写法给出表头，或给出列字母。',
  },
  'import.thousandsMore': {
    en: 'And thousands more. Mend those above, and try again.',
    zh: '另有数千个问题。请先处理以上问题，然后重试。',
  },
  'import.encodingGuessed': {
    en: 'The file does not say its encoding, and was read as {encoding}: “{sample}”. If that is garbled, save the file as UTF-8, or choose its encoding when importing.',
    zh: '文件未注明编码，已按 {encoding} 读取：“{sample}”。如果是乱码，请将文件另存为 UTF-8，或在导入时选择编码。',
  },
} as const satisfies Catalogue
